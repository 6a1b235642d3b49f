checks_dep = declare_dependency(
  link_with: static_library(
    'checks',
    'test-json.c',
    'test-message.c',
    'test-util.c',
    dependencies: [report_dep, json_dep],
  ),
  include_directories: '.',
  dependencies: [report_dep, json_dep],
)
