app_sources = files(
  'about.c',
  'application.c',
  'canvas-edits.c',
  'document.c',
  'drafts.c',
  'file-chooser.c',
  'help.c',
  'lesson.c',
  'list-window.c',
  'navigation.c',
  'new-scene.c',
  'notice.c',
  'opening.c',
  'plot-view.c',
  'problem-bar.c',
  'question.c',
  'readout-bar.c',
  'recovery.c',
  'saving.c',
  'session.c',
  'state-file.c',
  'sweep-axes.c',
  'view-job.c',
  'widgets.c',
  'window.c',
  'worker.c',
)
app_resources = [ui_resources, icon_resources]

# Each adds to app_sources.
subdir('canvas')
subdir('controls')
subdir('course')
subdir('export')
subdir('figure')
subdir('own')
subdir('data')

app_deps = [figures_dep, scene_dep, plot_dep, formats_dep, gtk_dep, adwaita_dep, m_dep]

app_lib = static_library('breit-app', app_sources,
  c_args: strict_args,
  include_directories: src_inc,
  dependencies: app_deps,
)

# Nothing refers to a resource's symbols, so only a whole link keeps it.
app_resources_lib = static_library('breit-app-resources', app_resources, dependencies: gio_dep)

app_dep = declare_dependency(
  link_with: app_lib,
  link_whole: app_resources_lib,
  include_directories: src_inc,
  dependencies: app_deps,
)

localedir = get_option('prefix') / get_option('localedir')
to_prefix = []
foreach part : get_option('bindir').split('/')
  to_prefix += '..'
endforeach
localedir_from_bindir = '/'.join(to_prefix) / get_option('localedir')

breit_exe = executable('breit', 'main.c',
  c_args: strict_args + [
    '-DBREIT_LOCALEDIR="@0@"'.format(localedir),
    '-DBREIT_LOCALEDIR_FROM_BINDIR="@0@"'.format(localedir_from_bindir),
  ],
  dependencies: app_dep,
  install: true,
)
