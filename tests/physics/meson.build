paper_lib = static_library(
  'paper',
  'faults.c',
  'pair-sums.c',
  'paper-broad-loop.c',
  'paper-fermion.c',
  'paper-hvp.c',
  'paper-line.c',
  'paper-loop.c',
  'paper-propagator.c',
  'paper-shape.c',
  'property.c',
  'quadrature.c',
  'random-scene.c',
  'stretches.c',
  dependencies: [physics_dep, test_support_dep],
)
paper_dep = declare_dependency(link_with: paper_lib, dependencies: [physics_dep, test_support_dep])

foreach name : ['spectrum', 'propagator', 'widths', 'loop', 'factorization', 'loop-functions',
                'hadrons', 'measured', 'line-properties', 'loop-properties', 'shift-properties',
                'time-windows', 'shapes', 'shape-properties', 'convolution', 'data-ratio']
  test(name, executable('test-' + name, 'test-@0@.c'.format(name), dependencies: paper_dep),
       env: test_env, protocol: 'tap', suite: 'physics', timeout: 600)
endforeach
