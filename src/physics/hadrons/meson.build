physics_sources += files(
  'cross-section.c',
  'data-ratio.c',
  'hvp-kernel.c',
  'hvp.c',
  'lep.c',
  'pi0gamma.c',
  'pion-mass.c',
  'time-window.c',
)
