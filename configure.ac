AC_PREREQ([2.69])
AC_INIT([ecterm], [1.0.0])
AC_CONFIG_SRCDIR([src/ui/main.c])
AC_CONFIG_AUX_DIR([build-aux])
AC_CONFIG_HEADERS([config.h])
AM_INIT_AUTOMAKE([foreign subdir-objects -Wall])
AM_SILENT_RULES([yes])

AC_REQUIRE_AUX_FILE([tap-driver.sh])
AC_PROG_AWK
AC_PROG_CC
AM_PROG_AR
AC_PROG_RANLIB
PKG_PROG_PKG_CONFIG

AC_CHECK_SIZEOF([long])
AS_IF([test "$ac_cv_sizeof_long" != 8], [AC_MSG_ERROR([ecterm needs a 64-bit system])])

PKG_CHECK_MODULES([GMP], [gmp >= 6.2])
PKG_CHECK_MODULES([READLINE], [readline >= 8.0])
PKG_CHECK_MODULES([NCURSES], [ncursesw])
PKG_CHECK_MODULES([CHECK], [check >= 0.12])

AC_ARG_WITH([pari],
    [AS_HELP_STRING([--without-pari], [build without libpari: no primes above 2^64, no hard factoring])],
    [], [with_pari=check])
have_pari=0
AS_IF([test "$with_pari" != no],
    [AC_CHECK_HEADER([pari/pari.h],
        [AC_CHECK_LIB([pari], [Fp_ellcard], [have_pari=1; PARI_LIBS=-lpari])])])
AS_IF([test "$with_pari" = yes && test "$have_pari" = 0], [AC_MSG_ERROR([libpari was not found])])
AC_DEFINE_UNQUOTED([HAVE_PARI], [$have_pari], [1 if libpari is linked, and otherwise 0.])

# The shared libpari is slower than its archive, and loading the shared libraries takes
# longer than a small count. Debian's libpari.a is not position-independent.
AC_ARG_ENABLE([static-libs],
    [AS_HELP_STRING([--disable-static-libs], [link the shared GMP, libpari, Readline and ncurses])])
CORE_LIBS="$PARI_LIBS $GMP_LIBS"
TERMINAL_LIBS="$READLINE_LIBS $NCURSES_LIBS"
AS_IF([test "$enable_static_libs" != no],
    [AC_MSG_CHECKING([whether the libraries can be linked statically])
     saved_libs=$LIBS
     static_core="-no-pie -Wl,-Bstatic $CORE_LIBS -Wl,-Bdynamic"
     static_terminal="-Wl,-Bstatic $TERMINAL_LIBS -Wl,-Bdynamic"
     LIBS="$static_core $static_terminal -lm -pthread $LIBS"
     AC_LINK_IFELSE(
        [AC_LANG_PROGRAM([[char readline(void), initscr(void), __gmpz_init(void), pari_init(void);]],
            [[return readline() + initscr() + __gmpz_init()
              #if HAVE_PARI
              + pari_init()
              #endif
              ;]])],
        [AC_MSG_RESULT([yes])
         CORE_LIBS=$static_core
         TERMINAL_LIBS=$static_terminal],
        [AC_MSG_RESULT([no])])
     LIBS=$saved_libs])
AC_SUBST([CORE_LIBS])
AC_SUBST([TERMINAL_LIBS])

AC_ARG_ENABLE([strict], [AS_HELP_STRING([--enable-strict], [treat warnings in src as errors])])
WARNING_CFLAGS="-Wall -Wextra"
AS_IF([test "$enable_strict" = yes],
    [WARNING_CFLAGS="$WARNING_CFLAGS -Wpedantic -Wshadow -Wconversion -Wstrict-prototypes \
-Wmissing-prototypes -Wcast-qual -Wwrite-strings -Wvla -Wformat=2 -Werror"])
AC_SUBST([WARNING_CFLAGS])

AC_CONFIG_FILES([Makefile])
AC_OUTPUT

AS_IF([test "$have_pari" = 0],
    [AC_MSG_NOTICE([building without libpari: primes above 2^64 and hard factoring are left out])])
