plot_sources += files(
  'box.c',
  'label.c',
  'markup-symbols.c',
  'markup-tree.c',
  'markup.c',
  'svg-text.c',
  'paragraph.c',
  'text.c',
  'typeset.c',
)
