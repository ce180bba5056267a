figures_deps = [scene_dep, plot_dep, physics_dep, formats_dep, gio_dep, m_dep]

figures_sources = files(
  'cache.c',
  'curve-looks.c',
  'drawings.c',
  'edits.c',
  'energy-axis.c',
  'formulas.c',
  'hadron-case.c',
  'job.c',
  'labels.c',
  'line-case.c',
  'loop-case.c',
  'parameter-line.c',
  'plot-settings.c',
  'plots.c',
  'readouts.c',
  'sampling.c',
  'scanned.c',
  'views.c',
)

subdir('plots')
subdir('own')
subdir('export')

figures_lib = static_library('breit-figures', figures_sources,
  c_args: strict_args,
  include_directories: src_inc,
  dependencies: figures_deps,
)

figures_dep = declare_dependency(
  link_with: figures_lib,
  include_directories: src_inc,
  dependencies: figures_deps,
)
