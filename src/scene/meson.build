# The built-in scenes are the files that data/scenes/course.txt lists.
scenes_dir = meson.project_source_root() / 'data' / 'scenes'
scene_entries = []
foreach name : import('fs').read(scenes_dir / 'course.txt').split()
  scene_entries += '<file>@0@.breit</file>'.format(name)
endforeach

scene_resources = gnome.compile_resources('scene-resources',
  configure_file(
    input: 'scenes.gresource.xml.in',
    output: 'scenes.gresource.xml',
    configuration: {'SCENE_FILES': '\n    '.join(scene_entries)},
  ),
  source_dir: '../../data/scenes',
  c_name: 'breit_scenes',
)

scene_sources = files(
  'address.c',
  'assignment.c',
  'builtin.c',
  'channels.c',
  'comparisons.c',
  'data-notes.c',
  'data-slot.c',
  'defaults.c',
  'file-names.c',
  'fix.c',
  'key-table.c',
  'keys.c',
  'nearest.c',
  'quantities.c',
  'quantities/bounds.c',
  'quantities/fermion.c',
  'quantities/hvp.c',
  'quantities/line.c',
  'quantities/loop.c',
  'scene-get.c',
  'scene-physics.c',
  'scene-read.c',
  'scene-set.c',
  'scene-write.c',
  'scene.c',
  'store.c',
  'syntax.c',
  'validate.c',
  'value.c',
  'warnings.c',
  'width-source.c',
)

subdir('data')

scene_lib = static_library('breit-scene', scene_sources, scene_data_sources, scene_resources,
  c_args: strict_args,
  include_directories: src_inc,
  dependencies: [physics_dep, formats_dep],
)

scene_dep = declare_dependency(link_with: scene_lib, dependencies: [physics_dep, formats_dep])
