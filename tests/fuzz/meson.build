# To fuzz NAME for ten minutes:
#
#   CC=clang meson setup _fuzz -Dfuzzers=true -Db_sanitize=address,undefined -Db_lundef=false
#   meson compile -C _fuzz fuzz-NAME && mkdir -p _fuzz/corpus-NAME
#   G_DEBUG=fatal-warnings G_SLICE=always-malloc UBSAN_OPTIONS=halt_on_error=1 \
#     LSAN_OPTIONS=suppressions=build-aux/leaks.supp \
#     _fuzz/tests/fuzz/fuzz-NAME -max_total_time=600 _fuzz/corpus-NAME tests/fuzz/cases/NAME
#
# Keep each finding, made small, in cases/NAME, which every build replays as a test.
fuzz_targets = {
  'figure': [plot_dep, scene_dep],
  'markup': [plot_dep],
  'numbers': [formats_dep],
  'scene': [scene_dep],
  'tables': [scene_dep],
}

foreach name, uses : fuzz_targets
  source = 'fuzz-@0@.c'.format(name)
  test('fuzz-' + name,
    executable('replay-' + name, source, 'replay.c', dependencies: [uses, test_support_dep]),
    args: name, env: test_env, protocol: 'tap', suite: 'fuzz', timeout: 180)
  if get_option('fuzzers')
    executable('fuzz-' + name, source,
      link_args: '-fsanitize=fuzzer',
      dependencies: [uses, test_support_dep])
  endif
endforeach
