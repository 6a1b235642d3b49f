configure_file(
  input: ['extract-data.py', alphabet_files, '../data/samples.ini'],
  output: 'data.pot',
  command: [python, '@INPUT@'],
  capture: true,
)

i18n.gettext(
  'septet',
  preset: 'glib',
  args: [
    '--add-comments=Translators',
    '--add-location=file',
    '--keyword=septet_ngettext:1,2',
    '--flag=septet_ngettext:1:pass-c-format',
    '--flag=septet_ngettext:2:pass-c-format',
    '--flag=septet_fail:3:c-format',
    '--copyright-holder=the Septet authors',
    meson.current_build_dir() / 'data.pot',
  ],
)
