# ECTERM_PARI_PROGRAM
# Starts libpari as ecterm does, and counts the 22 points of y^2 = x^3 + 2x + 3 over F_17. Headers
# of another series than the library's would describe other data structures.
AC_DEFUN([ECTERM_PARI_PROGRAM],
[AC_LANG_PROGRAM([[#include "arith/pari_start.h"]],
    [[if (paricfg_version_code >> PARI_VERSION_SHIFT != PARI_VERSION_CODE >> PARI_VERSION_SHIFT)
          return 2;
      start_libpari();
      return !equaliu(Fp_ellcard(utoi(2), utoi(3), utoi(17)), 22);]])])

# ECTERM_PARI_UNDER(PREFIX)
# Sets PARI_CFLAGS and PARI_LIBS for an installation that the compiler does not find by itself.
AC_DEFUN([ECTERM_PARI_UNDER],
[pari_prefix=`cd "$1" 2>/dev/null && pwd`
AS_IF([test -z "$pari_prefix" || test ! -f "$pari_prefix/include/pari/pari.h"],
    [AC_MSG_ERROR([there is no $1/include/pari/pari.h; give --with-pari the prefix of PARI])])
pari_libdir=
for folder in "lib/`$CC -print-multiarch 2>/dev/null`" lib64 lib; do
    for library in "$pari_prefix/$folder"/libpari.*; do
        AS_IF([test -f "$library"], [pari_libdir=$pari_prefix/$folder; break 2])
    done
done
AS_IF([test -z "$pari_libdir"], [AC_MSG_ERROR([there is no libpari in $1/lib])])
dnl The system's own folders are searched anyway, and distributions reject a run path to them.
AS_IF([test "$pari_prefix" != /usr],
    [PARI_CFLAGS="-isystem $pari_prefix/include"
     PARI_LIBS="-L$pari_libdir -Wl,-rpath,$pari_libdir $PARI_LIBS"])])

# ECTERM_PARI
# Handles --with-pari, and sets have_pari, PARI_CFLAGS and PARI_LIBS. Needs GMP_LIBS.
AC_DEFUN([ECTERM_PARI],
[AC_ARG_WITH([pari],
    [AS_HELP_STRING([--with-pari@<:@=PREFIX@:>@],
        [insist on libpari, or on the one installed under PREFIX (default: use it if it works)])
AS_HELP_STRING([--without-pari],
        [build without libpari: no primes above 2^64, no hard factoring, no Cremona labels])],
    [], [with_pari=check])
have_pari=0
PARI_CFLAGS=
PARI_LIBS=-lpari
AS_CASE([$with_pari], [yes|no|check], [], [ECTERM_PARI_UNDER([$with_pari])])

AS_IF([test "$with_pari" != no],
    [AC_SEARCH_LIBS([dlopen], [dl]) dnl for a static libpari, with an older C library
     AC_MSG_CHECKING([for libpari])
     saved_cppflags=$CPPFLAGS
     saved_libs=$LIBS
     CPPFLAGS="-I$srcdir/src/lib $PARI_CFLAGS $CPPFLAGS"
     LIBS="$PARI_LIBS $GMP_LIBS -lm -pthread $LIBS"
     AC_LINK_IFELSE([ECTERM_PARI_PROGRAM],
        [AC_RUN_IFELSE([ECTERM_PARI_PROGRAM],
            [have_pari=1 pari_state="yes, and it starts"],
            [pari_state="it links, but a small program does not run with it"],
            [have_pari=1 pari_state="yes; not run, as this is a cross-compilation"])],
        [pari_state="not found"])
     AC_MSG_RESULT([$pari_state])
     CPPFLAGS=$saved_cppflags
     LIBS=$saved_libs
     AS_CASE([$have_pari,$with_pari,$pari_state],
        [1,*|*,check,not*], [],
        [*,check,*], [AC_MSG_WARN([libpari is left out: $pari_state; see config.log])],
        [AC_MSG_FAILURE([libpari: $pari_state])])])

AS_IF([test "$have_pari" = 0], [PARI_CFLAGS= PARI_LIBS=])
AC_SUBST([PARI_CFLAGS])
AC_DEFINE_UNQUOTED([HAVE_PARI], [$have_pari], [1 if libpari is linked, and otherwise 0.])])
