scene_sources += files(
  'cache.c',
  'choice.c',
  'data-keys.c',
  'data-notes.c',
  'data-slot.c',
  'meaning.c',
  'measured.c',
  'row-order.c',
  'samples.c',
  'screening.c',
  'unused.c',
)
