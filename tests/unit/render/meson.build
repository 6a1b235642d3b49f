render_checks_dep = declare_dependency(
  link_with: static_library('render-checks', 'test-render.c', dependencies: text_checks_dep),
  dependencies: [text_checks_dep, dependency('pangofc')],
)

foreach name : ['bidi', 'export', 'fonts', 'glyphs', 'layout']
  test(
    name,
    executable('test-' + name, 'test-@0@.c'.format(name), dependencies: render_checks_dep),
    env: test_env,
    protocol: 'tap',
    suite: 'render',
  )
endforeach
