app_sources += files('choice-row.c', 'import.c', 'jobs.c', 'preview.c', 'scene-keys.c')
app_resources += gnome.compile_resources('data-resources', 'data.gresource.xml',
  c_name: 'breit_data')
