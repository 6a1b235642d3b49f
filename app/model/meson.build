model_deps = [report_dep, gio_dep]

model_dep = declare_dependency(
  link_with: static_library(
    'model',
    'septet-autosave.c',
    'septet-cells.c',
    'septet-composition.c',
    'septet-document-file.c',
    'septet-document.c',
    'septet-files.c',
    'septet-history.c',
    'septet-log-entry.c',
    'septet-log.c',
    'septet-mappings.c',
    'septet-options.c',
    'septet-samples.c',
    'septet-selection.c',
    'septet-shaping.c',
    'septet-trace.c',
    dependencies: model_deps,
  ),
  dependencies: model_deps,
)
