app_sources += files(
  'axis-editor.c',
  'editing.c',
  'label-row.c',
  'look-editor.c',
  'pickers.c',
)
