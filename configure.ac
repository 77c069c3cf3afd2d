AC_PREREQ([2.69])
AC_INIT([ecterm], [1.1.0])
AC_CONFIG_SRCDIR([src/ui/main.c])
AC_CONFIG_AUX_DIR([build-aux])
AC_CONFIG_MACRO_DIRS([m4])
AC_CONFIG_HEADERS([config.h])
AM_INIT_AUTOMAKE([foreign subdir-objects -Wall])
AM_SILENT_RULES([yes])

AC_REQUIRE_AUX_FILE([tap-driver.sh])
AC_PROG_AWK
AC_PROG_CC
AM_PROG_AR
LT_INIT([disable-static])
PKG_PROG_PKG_CONFIG
PKG_INSTALLDIR

AC_CHECK_SIZEOF([long])
AS_IF([test "$ac_cv_sizeof_long" != 8], [AC_MSG_ERROR([ecterm needs a 64-bit system])])

# An archive does not name the libraries that it needs, so pkg-config must.
AS_CASE([" $CC $CFLAGS $LDFLAGS "],
    [*" -static "*|*" --static "*|*" -static-pie "*], [all_static=yes], [all_static=no])
AS_IF([test "$all_static" = yes || test "$enable_static_libs" = yes],
    [PKG_CONFIG=${PKG_CONFIG:+$PKG_CONFIG --static}])

PKG_CHECK_MODULES([GMP], [gmp >= 6.2])
PKG_CHECK_MODULES([READLINE], [readline >= 8.0])
PKG_CHECK_MODULES([NCURSES], [ncursesw])
# Only `make check` needs Check, so it may be installed later.
PKG_CHECK_MODULES([CHECK], [check >= 0.12], [],
    [CHECK_CFLAGS='`$(PKG_CONFIG) --cflags check`'
     CHECK_LIBS='`$(PKG_CONFIG) --libs check`'
     AC_MSG_NOTICE([Check was not found; only "make check" needs it])])
ECTERM_PARI
ECTERM_LINKING

AC_ARG_ENABLE([strict], [AS_HELP_STRING([--enable-strict], [treat warnings in src as errors])])
WARNING_CFLAGS="-Wall -Wextra"
AS_IF([test "$enable_strict" = yes],
    [WARNING_CFLAGS="$WARNING_CFLAGS -Wpedantic -Wshadow -Wconversion -Wstrict-prototypes \
-Wmissing-prototypes -Wcast-qual -Wwrite-strings -Wvla -Wformat=2 -Werror"])
AC_SUBST([WARNING_CFLAGS])

# An archive could not hide the core's own names, so the library is shared or is not built.
AM_CONDITIONAL([LIBRARY], [test "$enable_shared" = yes && test "$can_share" = yes])

AC_CONFIG_FILES([Makefile ecterm.pc])
AC_OUTPUT

AS_IF([test "$have_pari" = 0],
    [AC_MSG_NOTICE([building without libpari: no primes above 2^64, hard factoring or Cremona labels])])
AM_COND_IF([LIBRARY], [],
    [AC_MSG_NOTICE([building the program alone: libecterm needs shared libraries])])
