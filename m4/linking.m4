# ECTERM_TRY_LINKING(CFLAGS, LDFLAGS, LIBS, IF-IT-LINKS, IF-NOT)
# Links a program that calls each library, with the flags in the order that the Makefile has: ours
# first and the user's last. Its string is there to need a relocation.
AC_DEFUN([ECTERM_TRY_LINKING],
[saved_cflags=$CFLAGS saved_libs=$LIBS
CFLAGS="$1 $2 $CFLAGS"
LIBS="$3 -lm -pthread $LIBS"
AC_LINK_IFELSE(
    [AC_LANG_PROGRAM([[char readline(const char *), initscr(void), __gmpz_init(void), pari_init(void);]],
        [[return readline("> ") + initscr() + __gmpz_init()
          #if HAVE_PARI
          + pari_init()
          #endif
          ;]])],
    [it_links=yes], [it_links=no])
CFLAGS=$saved_cflags LIBS=$saved_libs
AC_MSG_RESULT([$it_links])
AS_IF([test "$it_links" = yes], [$4], [$5])])

# ECTERM_LINKING
# Handles --enable-static-libs. Sets PIE_CFLAGS, PROGRAM_LDFLAGS, CORE_LIBS and TERMINAL_LIBS for
# the program, and LIBRARY_LDFLAGS, SHARED_LIBS and can_share for libecterm.
AC_DEFUN([ECTERM_LINKING],
[AC_ARG_ENABLE([static-libs],
    [AS_HELP_STRING([--enable-static-libs],
        [link the archives of GMP, libpari, Readline and ncurses, which start sooner])])
SHARED_LIBS="$PARI_LIBS $GMP_LIBS"
CORE_LIBS=$SHARED_LIBS
TERMINAL_LIBS="$READLINE_LIBS $NCURSES_LIBS"
PIE_CFLAGS=
PIE_LDFLAGS=

dnl Debian's libpari.a is not position-independent. Libtool would move a -Bstatic away from its
dnl libraries, so each archive is named in full.
AS_IF([test "$enable_static_libs" = yes && test "$all_static" = no],
    [as_archives='s/ -l\([[^ ]]*\)/ -l:lib\1.a/g; s/-l:lib\(m\|dl\|pthread\)\.a/-l\1/g'
     static_core=`echo " $CORE_LIBS" | sed "$as_archives"`
     static_terminal=`echo " $TERMINAL_LIBS" | sed "$as_archives"`
     AC_MSG_CHECKING([whether the libraries can be linked statically])
     ECTERM_TRY_LINKING([], [-no-pie], [$static_core $static_terminal],
        [CORE_LIBS=$static_core TERMINAL_LIBS=$static_terminal PIE_LDFLAGS=-no-pie],
        [AC_MSG_WARN([the archives do not link, so the shared libraries are used])])])

AS_IF([test -z "$PIE_LDFLAGS" && test "$all_static" = no],
    [AC_MSG_CHECKING([whether the program can be position-independent])
     ECTERM_TRY_LINKING([-fPIE], [-pie], [$CORE_LIBS $TERMINAL_LIBS],
        [PIE_CFLAGS=-fPIE PIE_LDFLAGS=-pie], [])])

dnl Many compilers make such a program unless told not to, which an archive may prevent.
AS_IF([test -z "$PIE_LDFLAGS"],
    [AC_MSG_CHECKING([whether the program links at a fixed position])
     ECTERM_TRY_LINKING([], [-no-pie], [$CORE_LIBS $TERMINAL_LIBS], [PIE_LDFLAGS=-no-pie],
        [AC_MSG_FAILURE([the libraries do not link with these flags])])])

dnl To Libtool, -static means only the project's own libraries.
AS_IF([test "$all_static" = yes],
    [PROGRAM_LDFLAGS="$PIE_LDFLAGS -all-static" can_share=no],
    [PROGRAM_LDFLAGS=$PIE_LDFLAGS
     AC_MSG_CHECKING([whether a shared library can use these libraries])
     ECTERM_TRY_LINKING([-fPIC], [], [-shared $SHARED_LIBS $READLINE_LIBS $NCURSES_LIBS],
        [can_share=yes], [can_share=no])])

dnl libpari and every thread that has used it keep pointers to our code, which dlclose must spare.
LIBRARY_LDFLAGS=
AS_IF([test "$can_share,$have_pari" = yes,1],
    [AC_MSG_CHECKING([whether a shared library can stay loaded])
     ECTERM_TRY_LINKING([-fPIC], [-Wl,-z,nodelete],
        [-shared $SHARED_LIBS $READLINE_LIBS $NCURSES_LIBS],
        [LIBRARY_LDFLAGS=-Wl,-z,nodelete], [])])
AC_SUBST([PIE_CFLAGS])
AC_SUBST([PROGRAM_LDFLAGS])
AC_SUBST([LIBRARY_LDFLAGS])
AC_SUBST([SHARED_LIBS])
AC_SUBST([CORE_LIBS])
AC_SUBST([TERMINAL_LIBS])])
