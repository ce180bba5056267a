run_cli_lib = static_library('run-cli', 'browser.c', 'run-cli.c',
  dependencies: [gio_dep, test_support_dep],
)

foreach topic : ['browser', 'docs', 'eval', 'export', 'files', 'reference', 'scan', 'web']
  test('cli-' + topic,
    executable('test-' + topic, 'test-@0@.c'.format(topic),
      link_with: run_cli_lib,
      dependencies: [cli_dep, test_support_dep],
    ),
    depends: breit_cli,
    env: test_env,
    protocol: 'tap',
    suite: topic == 'scan' ? ['cli', 'threads'] : 'cli',
    timeout: 300,
  )
endforeach

benchmark('scan',
  executable('bench-scan', '../benchmarks/bench-scan.c', dependencies: [gio_dep, m_dep]),
  args: breit_cli,
  verbose: true,
  timeout: 600,
)
