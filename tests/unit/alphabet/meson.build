foreach name : ['catalog', 'mapping']
  test(
    name,
    executable('test-' + name, 'test-@0@.c'.format(name), dependencies: text_checks_dep),
    env: test_env,
    protocol: 'tap',
    suite: 'alphabet',
  )
endforeach
