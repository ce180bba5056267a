scene_sources += files(
  'builtin.c',
  'file-names.c',
  'scene-folder.c',
  'scene-read.c',
  'scene-write.c',
  'syntax.c',
)

# The built-in scenes are the files that data/scenes/course.txt lists under its [chapters].
scenes_dir = meson.project_source_root() / 'data' / 'scenes'
scene_entries = []
foreach name : import('fs').read(scenes_dir / 'course.txt').split('\n')
  if name != '' and not name.startswith('[')
    scene_entries += '<file>@0@.breit</file>'.format(name)
  endif
endforeach

scene_sources += gnome.compile_resources('scene-resources',
  configure_file(
    input: 'scenes.gresource.xml.in',
    output: 'scenes.gresource.xml',
    configuration: {'SCENE_FILES': '\n    '.join(scene_entries)},
  ),
  source_dir: '../../../data/scenes',
  c_name: 'breit_scenes',
)
