# Neither flag changes a value: the first lets sqrt() skip errno, and so vectorize; the second
# honours the "omp simd" marks, which name the only sums that may be reordered.
vector_args = cc.get_supported_arguments('-fno-math-errno', '-fopenmp-simd')

numerics_lib = static_library('numerics',
  'adaptive.c',
  'estimate.c',
  'kronrod.c',
  'layout.c',
  'panel.c',
  'root.c',
  'rule.c',
  'parallel.c',
  c_args: strict_args + vector_args,
  include_directories: src_inc,
  dependencies: [glib_dep, gsl_dep, m_dep],
)

numerics_dep = declare_dependency(
  link_with: numerics_lib,
  include_directories: src_inc,
  dependencies: [glib_dep, gsl_dep, m_dep],
)
