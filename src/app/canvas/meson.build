app_sources += files(
  'afterimage.c',
  'canvas-actions.c',
  'canvas-navigate.c',
  'canvas-pointer.c',
  'canvas-render.c',
  'canvas.c',
  'glide.c',
)
