figures_sources += files(
  'export-sweep.c',
  'export.c',
  'open.c',
)
