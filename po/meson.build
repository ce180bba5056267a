# build-aux/update-potfiles writes POTFILES and scenes.pot; the targets breit-pot and
# breit-update-po then carry new text into the translations.
translations = i18n.gettext('breit', preset: 'glib')
