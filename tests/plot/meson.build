gallery_lib = static_library('breit-test-gallery', 'gallery.c', 'gallery-maps.c', dependencies: plot_dep)
gallery_dep = declare_dependency(link_with: gallery_lib, dependencies: [plot_dep, test_support_dep])

foreach topic : ['markup', 'sampler', 'axes', 'layout', 'drawing', 'map', 'output', 'parts', 'payload', 'web']
  exe = executable('test-plot-' + topic, 'test-' + topic + '.c', dependencies: gallery_dep)
  test('plot-' + topic, exe, env: test_env, protocol: 'tap', suite: 'plot', timeout: 300)
endforeach
