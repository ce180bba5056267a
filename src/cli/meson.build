cli_lib = static_library('breit-commands',
  'call.c',
  'check.c',
  'columns.c',
  'eval.c',
  'export-web.c',
  'export.c',
  'list.c',
  'nodes.c',
  'paper-numbers.c',
  'range.c',
  'report.c',
  'request.c',
  'scan-table.c',
  'scan.c',
  'style-options.c',
  c_args: strict_args,
  include_directories: src_inc,
  dependencies: figures_dep,
)

cli_dep = declare_dependency(link_with: cli_lib, dependencies: figures_dep)

breit_cli = executable('breit-cli', 'main.c',
  c_args: strict_args,
  dependencies: cli_dep,
  install: true,
)
