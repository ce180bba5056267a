plot_sources += files(
  'crosshair.c',
  'diagram.c',
  'faint-copy.c',
  'paint-parts.c',
  'paint-series.c',
  'paint.c',
  'painter.c',
  'point-mask.c',
  'sheet.c',
)
