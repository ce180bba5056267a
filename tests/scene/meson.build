foreach topic : ['curve-names', 'editing', 'formula', 'quantities', 'reader', 'saving']
  test('scene-' + topic,
    executable('test-' + topic, 'test-@0@.c'.format(topic),
      dependencies: [scene_dep, test_support_dep],
    ),
    env: test_env, protocol: 'tap', suite: 'scene', timeout: 180,
  )
endforeach

subdir('data')
