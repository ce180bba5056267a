figures_sources += files(
  'axes.c',
  'curves.c',
  'definition.c',
  'editing.c',
  'map.c',
  'own.c',
)
