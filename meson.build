project(
  'septet',
  'c',
  version: '0.2.0',
  license: 'MIT',
  meson_version: '>= 1.0.0',
  default_options: ['c_std=gnu11', 'buildtype=release', 'warning_level=2', 'b_lto=true'],
)

application_id = 'io.github.septet.Septet'

gnome = import('gnome')
i18n = import('i18n')
cc = meson.get_compiler('c')
python = find_program('python3')

# Debian 12 is the floor. Pinning the API to it keeps newer libraries from warning of deprecations.
glib_dep = dependency('gobject-2.0', version: '>= 2.74')
gio_dep = dependency('gio-2.0')

add_project_arguments(
  '-DGETTEXT_PACKAGE="septet"',
  '-DSEPTET_VERSION="@0@"'.format(meson.project_version()),
  '-DGLIB_VERSION_MIN_REQUIRED=GLIB_VERSION_2_74',
  '-DGLIB_VERSION_MAX_ALLOWED=GLIB_VERSION_2_74',
  cc.get_supported_arguments(
    '-Wno-unused-parameter',
    '-Wno-missing-field-initializers',
    '-Wcast-align',
    '-Wduplicated-cond',
    '-Wformat=2',
    '-Wlogical-op',
    '-Wmissing-declarations',
    '-Wmissing-prototypes',
    '-Wshadow',
    '-Wstrict-prototypes',
    '-Wundef',
    '-Wvla',
    '-Wwrite-strings',
  ),
  language: 'c',
)

if get_option('fuzzers')
  add_project_arguments('-fsanitize=fuzzer-no-link', '-fprofile-instr-generate', '-fcoverage-mapping', language: 'c')
  add_project_link_arguments('-fprofile-instr-generate', language: 'c')
endif

# Outside /usr, the loader may not know where libseptet is.
install_rpath = get_option('prefix') == '/usr' ? '' : get_option('prefix') / get_option('libdir')

subdir('data/alphabets')
subdir('data')
subdir('codec')
subdir('app')
if get_option('gui')
  subdir('po')
endif
if get_option('tests')
  subdir('tests')
endif
