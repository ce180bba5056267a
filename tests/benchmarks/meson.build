foreach name : ['curves', 'broad-loop']
  benchmark(name, executable('benchmark-' + name, name + '.c',
                             dependencies: [physics_dep, test_support_dep]),
            timeout: 300, verbose: true)
endforeach
