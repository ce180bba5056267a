app_sources += files(
  'choice-row.c',
  'import.c',
  'jobs.c',
  'preview.c',
  'scene-keys.c',
)
