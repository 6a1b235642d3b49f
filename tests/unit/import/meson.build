foreach name : ['forms', 'capture']
  test(
    'import-' + name,
    executable('test-' + name, f'test-@name@.c', dependencies: checks_dep),
    depends: septet_cli,
    env: test_env,
    protocol: 'tap',
    timeout: 120,
  )
endforeach
