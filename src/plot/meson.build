gif_dep = cc.find_library('gif', has_headers: 'gif_lib.h')

plot_deps = [glib_dep, cairo_dep, pangocairo_dep, gif_dep, m_dep]

plot_lib = static_library('breit-plot',
  'curve.c',
  'figure.c',
  'viewport.c',
  c_args: strict_args,
  include_directories: src_inc,
  dependencies: plot_deps,
)

plot_dep = declare_dependency(
  link_with: plot_lib,
  include_directories: src_inc,
  dependencies: plot_deps,
)
