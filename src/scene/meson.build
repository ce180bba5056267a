scene_sources = files(
  'address.c',
  'assignment.c',
  'channels.c',
  'comparisons.c',
  'curve-names.c',
  'data-sets.c',
  'defaults.c',
  'error.c',
  'family.c',
  'fix.c',
  'formula.c',
  'key-names.c',
  'key-table.c',
  'keys.c',
  'line-notes.c',
  'list.c',
  'nearest.c',
  'needs.c',
  'pins.c',
  'quantities.c',
  'scan.c',
  'scene-get.c',
  'scene-physics.c',
  'scene-set.c',
  'scene.c',
  'setting.c',
  'slider-range.c',
  'store.c',
  'validate.c',
  'value.c',
  'variable.c',
  'warnings.c',
  'width-source.c',
)

subdir('file')
subdir('data')
subdir('quantities')

scene_lib = static_library('breit-scene', scene_sources,
  c_args: strict_args,
  include_directories: src_inc,
  dependencies: [physics_dep, formats_dep, muparser_dep],
)

scene_dep = declare_dependency(link_with: scene_lib, dependencies: [physics_dep, formats_dep, muparser_dep])
