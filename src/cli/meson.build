cli_lib = static_library('breit-commands',
  'call.c',
  'check.c',
  'columns.c',
  'eval.c',
  'paper-numbers.c',
  'range.c',
  'report.c',
  'request.c',
  'scan-row.c',
  'scan.c',
  c_args: strict_args,
  include_directories: src_inc,
  dependencies: [scene_dep, plot_dep],
)

cli_dep = declare_dependency(link_with: cli_lib, dependencies: [scene_dep, plot_dep])

breit_cli = executable('breit-cli', 'main.c',
  c_args: strict_args,
  dependencies: cli_dep,
  install: true,
)
