# A Mac's shortcuts take Command (src/app/primary-key.h). This copy is found before the original.
ui_dirs = []
if host_machine.system() == 'darwin'
  configure_file(input: 'shortcuts.ui', output: 'shortcuts.ui', capture: true,
    command: ['sed', 's/lt;Control/lt;Meta/g', '@INPUT@'],
  )
  ui_dirs += meson.current_build_dir()
endif

ui_resources = gnome.compile_resources('ui-resources', 'ui.gresource.xml',
  c_name: 'breit_ui',
  source_dir: ui_dirs,
)
