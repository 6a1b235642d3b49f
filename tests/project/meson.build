foreach name : ['layers', 'manuals', 'translations', 'flatpak']
  test(
    name,
    python,
    args: [files('test-@0@.py'.format(name)), '--verbose'],
    env: test_env,
    depends: septet_cli,
    suite: 'project',
    timeout: 120,
  )
endforeach
