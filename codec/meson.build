api_version = '1.0'

codec_headers = files(
  'alphabet/septet-alphabet.h',
  'alphabet/septet-catalog.h',
  'import/septet-capture.h',
  'import/septet-reader.h',
  'pdu/septet-decoder.h',
  'pdu/septet-encoder.h',
  'pdu/septet-message.h',
  'septet-base.h',
  'septet-boxed.h',
  'septet.h',
  'text/septet-plan.h',
  'text/septet-problem.h',
  'text/septet-style.h',
  'text/septet-text.h',
)

codec_sources = files(
  'alphabet/septet-alphabet.c',
  'alphabet/septet-catalog.c',
  'alphabet/septet-index.c',
  'alphabet/septet-mapping.c',
  'import/septet-candidate.c',
  'import/septet-capture-read.c',
  'import/septet-capture-write.c',
  'import/septet-chain.c',
  'import/septet-dump.c',
  'import/septet-findings.c',
  'import/septet-lines.c',
  'import/septet-modem.c',
  'import/septet-reader.c',
  'import/septet-sifter.c',
  'import/septet-unescape.c',
  'import/septet-words.c',
  'pdu/septet-address.c',
  'pdu/septet-assembly.c',
  'pdu/septet-broadcast.c',
  'pdu/septet-cursor.c',
  'pdu/septet-dcs.c',
  'pdu/septet-decoder.c',
  'pdu/septet-encoder-options.c',
  'pdu/septet-encoder-write.c',
  'pdu/septet-encoder.c',
  'pdu/septet-header.c',
  'pdu/septet-joiner.c',
  'pdu/septet-message.c',
  'pdu/septet-payload.c',
  'pdu/septet-pdu.c',
  'pdu/septet-time.c',
  'pdu/septet-tpdu-fields.c',
  'pdu/septet-tpdu.c',
  'pdu/septet-user-data.c',
  'pdu/septet-writer.c',
  'septet-base.c',
  'septet-boxed.c',
  'septet-util.c',
  'text/septet-body.c',
  'text/septet-charset.c',
  'text/septet-choice.c',
  'text/septet-cluster.c',
  'text/septet-control.c',
  'text/septet-fraction.c',
  'text/septet-frame.c',
  'text/septet-mix.c',
  'text/septet-plan-explain.c',
  'text/septet-plan.c',
  'text/septet-prepare.c',
  'text/septet-problem.c',
  'text/septet-reading.c',
  'text/septet-resolve.c',
  'text/septet-spelling.c',
  'text/septet-style.c',
  'text/septet-suggestion.c',
  'text/septet-unicode.c',
)

codec_tables = [
  custom_target(
    input: ['alphabet/gen-tables.py', alphabet_files],
    output: 'septet-tables.c',
    command: [python, '@INPUT0@', '@OUTPUT@', alphabet_files],
  ),
  custom_target(
    input: 'text/gen-traits.py',
    output: 'septet-traits.c',
    command: [python, '@INPUT@', '@OUTPUT@'],
  ),
]

libseptet = shared_library(
  'septet',
  codec_sources,
  codec_tables,
  c_args: ['-DG_LOG_DOMAIN="Septet"', '-fno-semantic-interposition'],
  dependencies: glib_dep,
  gnu_symbol_visibility: 'hidden',
  version: '1.0.0',
  install: true,
)

codec_dep = declare_dependency(
  link_with: libseptet,
  include_directories: '.',
  dependencies: glib_dep,
)

install_headers(codec_headers, subdir: 'septet', preserve_path: true)

import('pkgconfig').generate(
  libseptet,
  description: 'SMS codec for the default, national and draft 7-bit alphabets',
  requires: 'gobject-2.0',
  subdirs: 'septet',
)

gir_scanner = find_program('g-ir-scanner', required: get_option('introspection'))
if gir_scanner.found()
  codec_gir = gnome.generate_gir(
    libseptet,
    sources: [codec_headers, codec_sources],
    namespace: 'Septet',
    nsversion: api_version,
    header: 'septet.h',
    includes: 'GObject-2.0',
    export_packages: 'septet',
    fatal_warnings: get_option('werror'),
    install: true,
  )
endif
