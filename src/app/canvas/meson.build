app_sources += files(
  'afterimage.c',
  'canvas-actions.c',
  'canvas-edit-menu.c',
  'canvas-navigate.c',
  'canvas-parts.c',
  'canvas-pointer.c',
  'canvas-render.c',
  'canvas.c',
  'transition.c',
)
