app_sources += files(
  'choice-row.c',
  'grid-view.c',
  'import.c',
  'jobs.c',
  'preview.c',
  'row-model.c',
  'scene-keys.c',
  'table-choice.c',
  'trouble.c',
)
