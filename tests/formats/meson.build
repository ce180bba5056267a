foreach topic : ['archives', 'columns', 'energy', 'escape', 'files', 'header', 'hepdata', 'limits',
                 'number', 'pdg', 'printed', 'text', 'yoda']
  test('formats-' + topic,
    executable('test-' + topic, 'test-@0@.c'.format(topic),
      dependencies: [formats_dep, test_support_dep]),
    env: test_env, protocol: 'tap', suite: 'formats', timeout: 300)
endforeach
