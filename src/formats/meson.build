formats_deps = [glib_dep, gio_dep, yaml_dep, archive_dep, m_dep]

formats_sources = files(
  'energy.c',
  'error.c',
  'escape.c',
  'file-read.c',
  'file-write.c',
  'number-write.c',
  'number.c',
  'text.c',
)

subdir('tables')

formats_lib = static_library('breit-formats', formats_sources,
  c_args: strict_args,
  include_directories: src_inc,
  dependencies: formats_deps,
)

formats_dep = declare_dependency(
  link_with: formats_lib,
  include_directories: src_inc,
  dependencies: formats_deps,
)
