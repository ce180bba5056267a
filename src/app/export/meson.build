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
