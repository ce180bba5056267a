plot_sources += files(
  'compact-svg.c',
  'drawing.c',
  'fragments.c',
  'page.c',
)

plot_sources += gnome.compile_resources('web-resources', 'web.gresource.xml', c_name: 'breit_web')
