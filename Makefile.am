ACLOCAL_AMFLAGS = -I m4

include src/sources.am
include tests/sources.am

AM_CPPFLAGS = -D_GNU_SOURCE -I$(srcdir)/src -I$(srcdir)/src/lib $(PARI_CFLAGS) $(GMP_CFLAGS)
# Automake puts the user's CFLAGS and LDFLAGS after these, so theirs decide.
base_cflags = -std=c11 -pthread $(PIE_CFLAGS)
AM_CFLAGS = $(base_cflags) $(WARNING_CFLAGS)
AM_LDFLAGS = -pthread $(PROGRAM_LDFLAGS)
ARFLAGS = cr
AR_FLAGS = cr
core_libs = libshell.a libcore.la $(CORE_LIBS) -lm

# libcore never prints or exits, and neither it nor libshell knows of a terminal.
noinst_LTLIBRARIES = libcore.la
libcore_la_SOURCES = $(core_sources)
nodist_libcore_la_SOURCES = generated/terms.c
libcore_la_CFLAGS = -std=c11 -pthread -fvisibility=hidden $(WARNING_CFLAGS)
libcore_la_LDFLAGS =
noinst_LIBRARIES = libshell.a
libshell_a_SOURCES = $(shell_sources) $(commands)
nodist_libshell_a_SOURCES = generated/lessons.c generated/help.c generated/commands.c

# The same core, with only the names of ecterm.h showing.
if LIBRARY
lib_LTLIBRARIES = libecterm.la
include_HEADERS = src/lib/public/ecterm.h
pkgconfig_DATA = ecterm.pc
dist_man3_MANS = man/ecterm.3
has_library = yes
else
has_library = no
endif
libecterm_la_SOURCES =
libecterm_la_CFLAGS =
libecterm_la_LIBADD = libcore.la $(SHARED_LIBS) -lm
libecterm_la_LDFLAGS = -pthread -shared -no-undefined -version-info 1:0:0 $(LIBRARY_LDFLAGS)

bin_PROGRAMS = ecterm
ecterm_SOURCES = $(ui_sources)
ecterm_CPPFLAGS = $(AM_CPPFLAGS) $(READLINE_CFLAGS) $(NCURSES_CFLAGS)
ecterm_LDADD = $(core_libs) $(TERMINAL_LIBS)

# A term comes after those that it calls. The lessons are in the order that demo lists them.
terms = src/lib/term/progressions.ect src/lib/term/helpers.ect src/lib/term/theorems.ect
lessons = examples/tour.ect examples/packed.ect examples/hasse.ect examples/nodes.ect \
    examples/families.ect examples/cusps.ect examples/nonminimal.ect examples/fields.ect examples/equations.ect \
    examples/hensel.ect examples/groups.ect examples/pictures.ect examples/terms.ect
# Articles that share a name are shown in this order.
articles = src/help/usage.txt src/help/curves.txt src/help/lifting.txt src/help/packing.txt \
    src/help/symbols.txt src/help/theorems.txt src/help/classics.txt src/help/terms.txt \
    src/help/groups.txt src/help/plane.txt src/help/roots.txt src/help/panel.txt

embed = $(AM_V_GEN)$(MKDIR_P) generated && (cd $(srcdir) && $(SHELL) build-aux/embed.sh
generated/terms.c: build-aux/embed.sh $(terms)
	$(embed) term_sources $(terms)) >$@.new && mv $@.new $@
generated/lessons.c: build-aux/embed.sh $(lessons)
	$(embed) lessons $(lessons)) >$@.new && mv $@.new $@
generated/help.c: build-aux/embed.sh $(articles)
	$(embed) help_sources $(articles)) >$@.new && mv $@.new $@

generated/commands.c: build-aux/commands.sh src/sources.am
	$(AM_V_GEN)$(MKDIR_P) generated && $(SHELL) $(srcdir)/build-aux/commands.sh $(commands) >$@

dist_man1_MANS = man/ecterm.1
# The pages keep their folder, so that they are where the README says.
nobase_dist_doc_DATA = README NEWS COPYING docs/tutorial.md docs/language.md docs/families.md \
    docs/panel.md docs/classroom.md docs/export.md docs/mathematics.md docs/algorithms.md \
    docs/architecture.md docs/performance.md docs/limits.md docs/explanations.md \
    docs/curves.md docs/groups.md docs/plane.md docs/installing.md
examplesdir = $(pkgdatadir)/examples
dist_examples_DATA = $(lessons) examples/count.c
dist_examples_SCRIPTS = examples/parallel-traces.sh
completiondir = $(datadir)/bash-completion/completions
dist_completion_DATA = completion/ecterm

installcheck-local:
	CC='$(CC)' bash $(srcdir)/tests/installed.sh bindir="$(DESTDIR)$(bindir)" \
	    libdir="$(DESTDIR)$(libdir)" includedir="$(DESTDIR)$(includedir)" \
	    pkgconfigdir="$(DESTDIR)$(pkgconfigdir)" mandir="$(DESTDIR)$(mandir)" \
	    docdir="$(DESTDIR)$(docdir)" examplesdir="$(DESTDIR)$(examplesdir)" \
	    library=$(has_library)

uninstall-hook:
	-rmdir "$(DESTDIR)$(examplesdir)" "$(DESTDIR)$(pkgdatadir)" \
	    "$(DESTDIR)$(docdir)/docs" "$(DESTDIR)$(docdir)"

check_PROGRAMS = tests/unit/run
tests_unit_run_SOURCES = $(unit_sources)
tests_unit_run_CFLAGS = $(base_cflags) -Wall $(CHECK_CFLAGS)
tests_unit_run_LDADD = $(core_libs) $(CHECK_LIBS)
TESTS = tests/unit/run $(script_tests)
AM_TESTS_ENVIRONMENT = export ECTERM='$(abs_builddir)/ecterm' SOURCE='$(abs_srcdir)';
LOG_DRIVER = env AM_TAP_AWK='$(AWK)' $(SHELL) $(top_srcdir)/build-aux/tap-driver.sh
TEST_LOG_DRIVER = $(LOG_DRIVER)
TEST_LOG_COMPILER = bash

EXTRA_PROGRAMS = fuzz-statements run-bench
fuzz_statements_SOURCES = tests/fuzz/statements.c
fuzz_statements_LDFLAGS = $(AM_LDFLAGS) -fsanitize=fuzzer
fuzz_statements_CFLAGS = $(base_cflags) -Wall
fuzz_statements_LDADD = $(core_libs)
run_bench_SOURCES = bench/bench.c bench/baseline.c bench/baseline.h bench/cases.c bench/cases.h \
    bench/cycles.c bench/cycles.h bench/measure.c bench/measure.h
run_bench_CFLAGS = $(base_cflags) -Wall
run_bench_LDADD = $(core_libs) -lutil

# `make bench ONLY=trace` runs the cases whose names have that word.
bench: ecterm$(EXEEXT) run-bench$(EXEEXT)
	./run-bench ./ecterm "$(ONLY)"

FUZZ_SECONDS = 1200
fuzz:
	$(SHELL) $(srcdir)/tests/fuzz/run.sh $(srcdir) $(FUZZ_SECONDS)

.PHONY: bench fuzz
CLEANFILES = generated/terms.c generated/lessons.c generated/help.c generated/commands.c \
    $(EXTRA_PROGRAMS)
EXTRA_DIST = $(terms) $(articles) $(script_tests) $(test_data) bootstrap \
    build-aux/embed.sh build-aux/commands.sh
