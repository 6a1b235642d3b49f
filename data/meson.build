datadir = get_option('datadir')

if get_option('gui')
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
endif
