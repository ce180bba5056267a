scene_sources += files(
  '../list.c',
  '../scan.c',
  '../variable.c',
  'bounds.c',
  'fermion.c',
  'hvp.c',
  'line.c',
  'loop.c',
  'observable.c',
  'pole.c',
)
