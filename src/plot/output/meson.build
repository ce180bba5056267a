plot_deps += qpdf_dep

plot_sources += files(
  'csv.c',
  'eps.c',
  'formats.c',
  'gif.c',
  'output.c',
  'payload.c',
  'pdf-attachment.c',
  'pdf.c',
  'png.c',
  'request.c',
  'slice.c',
  'surface.c',
  'svg.c',
)
