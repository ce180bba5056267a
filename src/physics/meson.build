physics_sources = files(
  'channel.c',
  'convolution.c',
  'error.c',
  'fermion-spectra.c',
  'line.c',
  'measure.c',
  'norm.c',
  'pole.c',
  'propagator.c',
  'self-energy.c',
  'spectrum-at.c',
  'spectrum.c',
)

subdir('shapes')
subdir('loop')
subdir('hadrons')
subdir('measured')

physics_lib = static_library('physics', physics_sources,
  c_args: strict_args + vector_args,
  dependencies: numerics_dep,
)

physics_dep = declare_dependency(link_with: physics_lib, dependencies: numerics_dep)
