plot_sources += files(
  'colour-bar.c',
  'contour-labels.c',
  'contour.c',
  'field.c',
  'map-layout.c',
  'paint-map.c',
  'palette.c',
)
