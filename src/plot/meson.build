zlib_dep = dependency('zlib', include_type: 'system')

plot_deps = [glib_dep, gio_dep, cairo_dep, pangocairo_dep, gif_dep, qpdf_dep, zlib_dep, m_dep]

plot_sources = files(
  'cache.c',
  'curve.c',
  'figure.c',
  'map-grid.c',
  'sampler.c',
  'viewport.c',
)

subdir('text')
subdir('layout')
subdir('map')
subdir('paint')
subdir('web')
subdir('output')

plot_lib = static_library('breit-plot', plot_sources,
  c_args: strict_args,
  include_directories: src_inc,
  dependencies: plot_deps,
)

plot_dep = declare_dependency(
  link_with: plot_lib,
  include_directories: src_inc,
  dependencies: plot_deps,
)
