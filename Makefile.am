include src/sources.am
include tests/sources.am

AM_CPPFLAGS = -D_GNU_SOURCE -I$(srcdir)/src $(GMP_CFLAGS)
AM_CFLAGS = -std=c11 -pthread $(WARNING_CFLAGS)
AM_LDFLAGS = -pthread
core_libs = libshell.a libcore.a $(PARI_LIBS) $(GMP_LIBS) -lm

# libcore never prints or exits, and neither library knows of a terminal.
noinst_LIBRARIES = libcore.a libshell.a
libcore_a_SOURCES = $(core_sources)
nodist_libcore_a_SOURCES = generated/terms.c
libshell_a_SOURCES = $(shell_sources)
nodist_libshell_a_SOURCES = generated/lessons.c

bin_PROGRAMS = ecterm
ecterm_SOURCES = $(ui_sources)
ecterm_CPPFLAGS = $(AM_CPPFLAGS) $(READLINE_CFLAGS) $(NCURSES_CFLAGS)
ecterm_LDADD = $(core_libs) $(READLINE_LIBS) $(NCURSES_LIBS)

# A term comes after those that it calls. The lessons are in the order that demo lists them.
terms = src/term/progressions.ect src/term/helpers.ect src/term/theorems.ect
lessons = examples/tour.ect examples/packed.ect examples/hasse.ect examples/nodes.ect \
    examples/cusps.ect examples/nonminimal.ect examples/fields.ect examples/equations.ect \
    examples/pictures.ect examples/terms.ect

embed = $(AM_V_GEN)$(MKDIR_P) generated && (cd $(srcdir) && $(SHELL) build-aux/embed.sh
generated/terms.c: build-aux/embed.sh $(terms)
	$(embed) term_sources $(terms)) >$@.new && mv $@.new $@
generated/lessons.c: build-aux/embed.sh $(lessons)
	$(embed) lessons $(lessons)) >$@.new && mv $@.new $@

CLEANFILES = generated/terms.c generated/lessons.c
EXTRA_DIST = $(terms) build-aux/embed.sh
