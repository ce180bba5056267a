physics_sources += files(
  'coupling.c',
  'loop-kernel.c',
  'loop-setup.c',
  'loop-terms.c',
  'loop-width-curve.c',
  'loop.c',
)
