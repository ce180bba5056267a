foreach topic : ['document', 'transition', 'track', 'worker']
  test('app-' + topic,
    executable('test-' + topic, 'test-@0@.c'.format(topic),
      dependencies: [test_support_dep, app_dep],
    ),
    env: test_env,
    protocol: 'tap',
    suite: topic == 'worker' ? ['app', 'threads'] : ['app'],
    timeout: 120,
  )
endforeach

harness_dep = declare_dependency(
  link_with: static_library('harness', 'german.c', 'harness.c',
    dependencies: [test_support_dep, app_dep],
  ),
  dependencies: [test_support_dep, app_dep],
)

# These run on a display of their own, or else say why they cannot.
display_tests = [
  'canvas',
  'course',
  'editors',
  'export',
  'figure',
  'files',
  'german',
  'import',
  'journey',
  'layout',
  'own',
  'program',
  'random-walk',
  'renderer',
  'sliders',
]

display_runner = find_program('on-display')

foreach topic : display_tests
  test('app-' + topic, display_runner,
    args: executable('test-' + topic, 'test-@0@.c'.format(topic),
      dependencies: harness_dep,
    ),
    depends: [breit_exe, translations[0]],
    env: test_env,
    protocol: 'tap',
    suite: 'app',
    timeout: 900,
  )
endforeach

benchmark('window', display_runner,
  args: executable('bench-window', 'bench-window.c',
    dependencies: harness_dep,
  ),
  env: test_env,
  timeout: 1800,
)
