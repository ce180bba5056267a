app_sources += files(
  'course.c',
  'deck.c',
  'presenter.c',
  'scene-list.c',
  'slider-strip.c',
  'thumbnail.c',
  'trying.c',
)
