test_support_dep = declare_dependency(
  include_directories: include_directories('..'),
  dependencies: [glib_dep, m_dep],
)

# g_test_build_filename(G_TEST_DIST, …) is relative to tests/.
test_env = environment({
  'BREIT_TEST_BINDIR': get_option('bindir'),
  'BREIT_TEST_LOCALEDIR': get_option('localedir'),
  'G_DEBUG': 'fatal-warnings',
  'G_SLICE': 'always-malloc',
  'G_TEST_SRCDIR': meson.project_source_root() / 'tests',
  'G_TEST_BUILDDIR': meson.project_build_root() / 'tests',
  'LANGUAGE': '',
  'LC_ALL': 'C.UTF-8',
})
