app_sources += files(
  'canvas-actions.c',
  'canvas-navigate.c',
  'canvas-pointer.c',
  'canvas-render.c',
  'canvas.c',
  'glide.c',
)

app_resources += gnome.compile_resources('canvas-resources', 'canvas.gresource.xml',
  c_name: 'breit_canvas',
)
