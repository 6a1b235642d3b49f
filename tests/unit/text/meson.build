text_checks_dep = declare_dependency(
  link_with: static_library('text-checks', 'test-text.c', dependencies: checks_dep),
  include_directories: '.',
  dependencies: checks_dep,
)

foreach name : ['choice', 'properties', 'reading', 'spelling', 'style', 'suggestion', 'unicode']
  test(
    name,
    executable('test-' + name, 'test-@0@.c'.format(name), dependencies: text_checks_dep),
    env: test_env,
    protocol: 'tap',
    suite: 'text',
  )
endforeach
