physics_sources += files(
  'table-cauchy.c',
  'table-digest.c',
  'table-rule.c',
  'table.c',
)
