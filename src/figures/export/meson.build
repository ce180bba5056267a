figures_sources += files(
  'export-plots.c',
  'export-sweep.c',
  'export.c',
  'open.c',
  'web-cost.c',
  'web-page.c',
  'web-site.c',
  'web-sliders.c',
  'web-states.c',
)
