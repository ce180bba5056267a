physics_sources += files(
  'barrier.c',
  'constant.c',
  'dispersion.c',
  'dispersive-refusals.c',
  'dispersive.c',
  'features.c',
  'running-width.c',
  'running.c',
  'shape.c',
  'sill.c',
)
