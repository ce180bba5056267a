app_sources += files(
  'axis-chooser.c',
  'plot-actions.c',
  'plot-dialog.c',
)
