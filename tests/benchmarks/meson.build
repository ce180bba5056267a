foreach name : ['curves', 'broad-loop', 'shapes', 'data-integrals']
  benchmark(name, executable('benchmark-' + name, name + '.c',
                             dependencies: [physics_dep, test_support_dep]),
            timeout: 300, verbose: true)
endforeach

# The system's Python is the one that python3-scipy and python3-matplotlib serve.
python = find_program('/usr/bin/python3', 'python3', required: false)
slider_step = executable('benchmark-slider-step', 'slider-step.c',
                         dependencies: [figures_dep, test_support_dep])
if python.found()
  benchmark('slider-step', python, args: [files('slider-step.py'), slider_step],
            timeout: 600, verbose: true)
  benchmark('scan-against-scipy', python, args: [files('width-scan.py'), breit_cli],
            timeout: 600, verbose: true)
endif

benchmark('data-files', executable('benchmark-data-files', 'data-files.c', dependencies: scene_dep),
          timeout: 600, verbose: true)

benchmark('web-pages', executable('benchmark-web-pages', 'web-pages.c', dependencies: figures_dep),
          timeout: 600, verbose: true)

benchmark('map', executable('benchmark-map', 'map.c', dependencies: [scene_dep, test_support_dep]),
          timeout: 300, verbose: true)
