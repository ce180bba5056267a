foreach name, suite : {'rule': ['numerics'], 'parallel': ['numerics', 'threads']}
  test(name, executable('test-' + name, 'test-@0@.c'.format(name),
                        dependencies: [numerics_dep, test_support_dep]),
       env: test_env, protocol: 'tap', suite: suite)
endforeach
