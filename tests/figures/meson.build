figure_checks = static_library('figure-checks', 'figure-checks.c',
  dependencies: [figures_dep, test_support_dep],
)

foreach name : ['cache', 'course', 'curves', 'edits', 'export', 'extremes', 'hadron-plots', 'own', 'shapes', 'views', 'web-sliders']
  test('figures-' + name,
    executable('test-' + name, 'test-' + name + '.c',
      link_with: figure_checks,
      dependencies: [figures_dep, test_support_dep],
    ),
    env: test_env,
    protocol: 'tap',
    suite: 'figures',
    timeout: 300,
  )
endforeach

test_fonts = executable('test-fonts', 'test-fonts.c',
  link_with: figure_checks,
  dependencies: [figures_dep, test_support_dep],
)
foreach generation : ['one', 'two']
  test('figures-stix-' + generation, test_fonts,
    args: generation,
    env: test_env,
    protocol: 'tap',
    suite: 'figures',
    timeout: 300,
  )
endforeach
