scene_data_sources = files('cache.c', 'meaning.c', 'measured.c', 'samples.c')
