foreach topic : ['cache', 'choice', 'measured', 'public-data']
  test('data-' + topic,
    executable('test-' + topic, 'test-@0@.c'.format(topic),
      dependencies: [scene_dep, test_support_dep]),
    env: test_env, protocol: 'tap', suite: 'scene', timeout: 300)
endforeach
