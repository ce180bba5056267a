scene_data_sources = files('cache.c', 'meaning.c', 'measured.c', 'row-order.c', 'samples.c')
