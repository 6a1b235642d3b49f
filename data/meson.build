datadir = get_option('datadir')

install_subdir(
  'man',
  exclude_files: get_option('gui') ? [] : ['septet.1'],
  strip_directory: true,
  install_dir: get_option('mandir') / 'man1',
  install_tag: 'man',
)
install_data(
  'septet-cli.bash',
  rename: 'septet-cli',
  install_dir: datadir / 'bash-completion/completions',
)

subdir('wireshark')

if not get_option('gui')
  subdir_done()
endif

schema = files(application_id + '.gschema.xml')
install_data(schema, install_dir: datadir / 'glib-2.0/schemas')
# For running from the build folder.
compiled_schemas = gnome.compile_schemas(build_by_default: true, depend_files: schema)

install_data(
  'icons' / application_id + '.svg',
  install_dir: datadir / 'icons/hicolor/scalable/apps',
)
install_data(
  'icons' / application_id + '-symbolic.svg',
  install_dir: datadir / 'icons/hicolor/symbolic/apps',
)

install_data(
  application_id + '.mime.xml',
  rename: application_id + '.xml',
  install_dir: datadir / 'mime/packages',
)

i18n.merge_file(
  input: application_id + '.desktop.in',
  output: application_id + '.desktop',
  type: 'desktop',
  po_dir: '../po',
  install: true,
  install_dir: datadir / 'applications',
)

# The metainfo names the installed screenshots, unless a publisher has put them on the web.
screenshot_dir = get_option('prefix') / datadir / 'septet/screenshots'
screenshot_url = get_option('screenshot_url')
foreach name : ['compose', 'inspect', 'scripts', 'present']
  install_data('../docs/images' / name + '.png', install_dir: screenshot_dir)
endforeach

i18n.merge_file(
  input: configure_file(
    input: application_id + '.metainfo.xml.in',
    output: '@PLAINNAME@',
    configuration: {
      'screenshot_url': screenshot_url != '' ? screenshot_url : 'file://' + screenshot_dir,
    },
  ),
  output: application_id + '.metainfo.xml',
  po_dir: '../po',
  install: true,
  install_dir: datadir / 'metainfo',
)

gnome.post_install(
  glib_compile_schemas: true,
  gtk_update_icon_cache: true,
  update_desktop_database: true,
  update_mime_database: true,
)
