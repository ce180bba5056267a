app_sources += files(
  'course.c',
  'deck.c',
  'presenter.c',
  'scene-list.c',
  'slider-strip.c',
  'thumbnail.c',
)
app_resources += gnome.compile_resources('course-resources', 'course.gresource.xml',
  c_name: 'breit_course',
)
