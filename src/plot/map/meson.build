plot_sources += files(
  'colour-bar.c',
  'contour-labels.c',
  'contour.c',
  'field.c',
  'image.c',
  'map-layout.c',
  'paint-map.c',
  'palette.c',
)
