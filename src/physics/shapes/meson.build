physics_sources += files(
  'shape.c',
)
