# Each folder may use only those above it.
subdir('numerics')
subdir('physics')
subdir('formats')
subdir('plot')
subdir('scene')
subdir('figures')
subdir('cli')
subdir('app')
