install_man('breit.1', 'breit-cli.1', 'breit-scene.5')
