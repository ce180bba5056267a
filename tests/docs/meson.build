write_tables = executable('write-tables', 'write-tables.c', dependencies: scene_dep)

run_target('update-docs', command: [write_tables, meson.project_source_root()])
test('docs-tables', write_tables, args: [meson.project_source_root(), '--check'], env: test_env)
