scene_sources += files(
  'bounds.c',
  'fermion.c',
  'hvp.c',
  'line.c',
  'loop.c',
  'observable.c',
  'pole.c',
)
