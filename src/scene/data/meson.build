scene_sources += files(
  'cache.c',
  'data-notes.c',
  'data-slot.c',
  'meaning.c',
  'measured.c',
  'row-order.c',
  'samples.c',
)
