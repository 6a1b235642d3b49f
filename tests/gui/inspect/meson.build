inspect_dep = declare_dependency(
  link_with: static_library('inspect-driver', 'glyphs.c', 'table.c', dependencies: ui_dep, include_directories: '..'),
  include_directories: '.',
  dependencies: driver_dep,
)

foreach name : ['advice', 'cases', 'drawing', 'inputs', 'panes', 'table']
  test(
    'gui-inspect-' + name,
    with_display,
    args: executable('test-' + name, f'test-@name@.c', dependencies: inspect_dep),
    depends: [septet_window, septet_cli, compiled_schemas],
    env: gui_env,
    is_parallel: false,
    protocol: 'tap',
    suite: 'gui',
    timeout: 300,
  )
endforeach

executable('large-log', 'large-log.c', dependencies: inspect_dep)
executable('leaks', 'leaks.c', dependencies: inspect_dep)
