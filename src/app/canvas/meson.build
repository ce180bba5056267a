app_sources += files(
  'canvas-actions.c',
  'canvas-navigate.c',
  'canvas-pointer.c',
  'canvas-render.c',
  'canvas.c',
  'glide.c',
)
