plot_sources += files(
  'box.c',
  'label.c',
  'markup-symbols.c',
  'markup-tree.c',
  'markup.c',
  'text.c',
  'typeset.c',
)
