physics_lib = static_library('physics',
  'error.c',
  c_args: strict_args + vector_args,
  dependencies: numerics_dep,
)

physics_dep = declare_dependency(link_with: physics_lib, dependencies: numerics_dep)
