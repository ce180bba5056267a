# build-aux/update-potfiles writes POTFILES and scenes.pot; the target breit-update-po then
# carries new text into the translations. The tests extract with the same arguments.
xgettext_args = [
  '--from-code=UTF-8',
  '--add-comments=Translators',
  '--add-location=file',
  '--keyword=_',
  '--keyword=N_',
  '--keyword=C_:1c,2',
  '--keyword=NC_:1c,2',
]

translations = i18n.gettext('breit', args: xgettext_args)
