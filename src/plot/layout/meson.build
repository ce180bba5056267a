plot_sources += files(
  'fit.c',
  'geometry.c',
  'layout-axes.c',
  'layout-query.c',
  'layout-remarks.c',
  'layout.c',
  'legend.c',
  'occupancy.c',
  'simplify.c',
  'ticks.c',
  'trace-points.c',
  'trace.c',
)
