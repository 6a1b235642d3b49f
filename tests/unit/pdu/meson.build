pdu_cases = static_library('pdu-cases', 'test-pdu-case.c', dependencies: checks_dep)

foreach name : ['tpdu', 'header', 'damage', 'broadcast', 'payload', 'joiner', 'encoder']
  test(
    'pdu-' + name,
    executable('test-' + name, f'test-@name@.c', link_with: pdu_cases, dependencies: checks_dep),
    env: test_env,
    protocol: 'tap',
  )
endforeach
