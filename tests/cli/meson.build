foreach name : ['encode', 'count', 'decode', 'mapping', 'robustness', 'limits', 'tshark', 'manual']
  test(
    'cli-' + name,
    executable('test-' + name, f'test-@name@.c', dependencies: checks_dep),
    depends: septet_cli,
    env: test_env,
    protocol: 'tap',
    timeout: 180,
  )
endforeach
