app_sources += files(
  'choice-list.c',
  'clipboard.c',
  'dialog.c',
  'export.c',
  'form.c',
  'order.c',
  'page-job.c',
  'paper.c',
  'preview.c',
  'settings.c',
  'sweep-form.c',
  'writing.c',
)
app_resources += gnome.compile_resources('export-resources', 'export.gresource.xml',
  c_name: 'breit_export',
)
