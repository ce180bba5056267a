test('desktop-files', find_program('test-desktop-files'),
  args: [desktop_entry, metainfo, mime_type, meson.project_source_root() / 'data' / 'icons',
         meson.project_version()],
  protocol: 'tap',
  suite: 'desktop',
  timeout: 120,
)

test('test-count', find_program('test-test-count'),
  args: files('../../build-aux/count-tests.jq', '../../build-aux/name-failures.jq'),
  protocol: 'tap',
  suite: 'desktop',
)

test('install-command', find_program('test-install-command'), protocol: 'tap', suite: 'desktop')

test('translations', find_program('test-translations'),
  args: xgettext_args,
  protocol: 'tap',
  suite: 'desktop',
  timeout: 120,
)
