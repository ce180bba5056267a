project('breit', 'c',
  version: '1.0.0',
  license: 'GPL-3.0-or-later',
  meson_version: '>= 1.0',
  default_options: ['c_std=c11', 'warning_level=2', 'buildtype=debugoptimized'],
)

app_id = 'org.breit.Breit'

cc = meson.get_compiler('c')
fs = import('fs')
gnome = import('gnome')
i18n = import('i18n')

m_dep = cc.find_library('m', required: false)
glib_dep = dependency('glib-2.0', version: '>= 2.74', include_type: 'system')
gio_dep = dependency('gio-2.0', version: '>= 2.74', include_type: 'system')
gsl_dep = dependency('gsl', version: '>= 2.7', include_type: 'system')
yaml_dep = dependency('yaml-0.1', include_type: 'system')
muparser_dep = dependency('muparser', include_type: 'system')
qpdf_dep = dependency('libqpdf', version: '>= 11', include_type: 'system')
cairo_dep = dependency('cairo', version: '>= 1.16', include_type: 'system')
pangocairo_dep = dependency('pangocairo', version: '>= 1.50', include_type: 'system')
gtk_dep = dependency('gtk4', version: '>= 4.8', include_type: 'system')
adwaita_dep = dependency('libadwaita-1', version: '>= 1.2', include_type: 'system')

# giflib has no pkg-config file, and Homebrew keeps libarchive's out of sight. A Mac's compiler does
# not look where Homebrew or MacPorts install.
prefixes = [get_option('prefix'), '/opt/local']
brew = find_program('brew', required: false)
if brew.found()
  brew_prefix = run_command(brew, '--prefix', check: true).stdout().strip()
  prefixes += [brew_prefix, brew_prefix / 'opt' / 'libarchive']
endif
gif_dep = cc.find_library('gif', has_headers: 'gif_lib.h', required: false)
archive_dep = dependency('libarchive', include_type: 'system', required: false)
foreach name, header : {'gif': 'gif_lib.h', 'archive': 'archive.h'}
  foreach prefix : prefixes
    if not get_variable(name + '_dep').found() and fs.exists(prefix / 'include' / header)
      set_variable(name + '_dep', declare_dependency(
        include_directories: include_directories(prefix / 'include', is_system: true),
        dependencies: cc.find_library(name, dirs: prefix / 'lib'),
      ))
    endif
  endforeach
  if not get_variable(name + '_dep').found()
    error('lib@0@ was not found. build-aux/packages.txt names its package.'.format(name))
  endif
endforeach

add_project_arguments(
  '-D_GNU_SOURCE',
  '-DG_LOG_DOMAIN="Breit"',
  '-DGETTEXT_PACKAGE="breit"',
  '-DBREIT_APP_ID="@0@"'.format(app_id),
  '-DBREIT_VERSION="@0@"'.format(meson.project_version()),
  # These only silence later deprecations. MAX_ALLOWED would hide what newer headers need.
  '-DGLIB_VERSION_MIN_REQUIRED=GLIB_VERSION_2_74',
  '-DPANGO_VERSION_MIN_REQUIRED=PANGO_VERSION_1_50',
  '-DGDK_VERSION_MIN_REQUIRED=GDK_VERSION_4_8',
  '-DADW_VERSION_MIN_REQUIRED=ADW_VERSION_1_2',
  language: 'c',
)

# glibc offers C11's CMPLX to GCC only.
if not cc.has_header_symbol('complex.h', 'CMPLX')
  add_project_arguments('-DCMPLX(x,y)=__builtin_complex((double)(x),(double)(y))', language: 'c')
endif

if get_option('fuzzers')
  add_project_arguments('-fsanitize=fuzzer-no-link', language: 'c')
endif

# For everything in src/. CI makes them errors with -Dwerror=true.
strict_args = cc.get_supported_arguments(
  '-Wcast-align',
  '-Wconversion',
  '-Wno-sign-conversion',
  '-Wformat=2',
  '-Wimplicit-fallthrough',
  '-Wmissing-declarations',
  '-Wmissing-prototypes',
  '-Wpointer-arith',
  '-Wredundant-decls',
  '-Wshadow',
  '-Wstrict-prototypes',
  '-Wundef',
  '-Wvla',
  '-Wwrite-strings',
)

src_inc = include_directories('src')

if get_option('b_sanitize') == 'thread'
  subdir('tests/tsan')
endif

subdir('po')
subdir('data')
subdir('ui')
subdir('src')

# All that build-aux/run needs, without the tests.
alias_target('programs', breit_exe, breit_cli, translations[0])

if get_option('tests')
  subdir('tests')
endif
