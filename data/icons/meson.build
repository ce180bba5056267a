icon_dir = datadir / 'icons' / 'hicolor'

install_data(app_id + '.svg', install_dir: icon_dir / 'scalable' / 'apps')
install_data(app_id + '-symbolic.svg', install_dir: icon_dir / 'symbolic' / 'apps')

# Linked into the window, so that it has its icon wherever it runs from.
icon_resources = gnome.compile_resources('icon-resources', 'icons.gresource.xml',
  c_name: 'breit_icons',
)
