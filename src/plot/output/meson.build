plot_sources += files(
  'output-csv.c',
  'output-gif.c',
  'output-png.c',
  'output-vector.c',
  'output.c',
  'payload-embed.c',
  'payload.c',
)
