#include "ui/script.h"

#include <errno.h>
#include <fcntl.h>
#include <string.h>
#include <unistd.h>

#include "base/bounds.h"
#include "lang/lines.h"
#include "lang/saving.h"
#include "paste/paste.h"
#include "ui/descriptor.h"
#include "ui/runner.h"
#include "ui/signals.h"

enum { BLOCK_BYTES = 1 << 14, TICK_MILLISECONDS = 100 };

void script_abandon(script *sc)
{
    text_truncate(&sc->unfinished, 0);
    sc->continuation = (continuation){0};
}

static bool fail_line(script *sc, const failure *f)
{
    session *s = sc->session;
    script_abandon(sc);
    session_fail(s, f, 0, &(origin){.source = sc->source, .line_number = sc->line_number});
    return s->keep_going && s->depth == 0 && f->kind == FAILURE_LIMIT;
}

static bool fail_long_line(script *sc)
{
    failure f;
    failure_set(&f, FAILURE_LIMIT, "a line has at most %s", brief_bytes(BOUND_LINE_BYTES).text);
    return fail_line(sc, &f);
}

/* A line cannot know that it goes on if nothing at its end says so, but the next may show it. */
static void look_back(script *sc)
{
    text whole = {0};
    const sequel_kind kind =
        paste_sequel(&whole, &sc->session->state, text_view(&sc->previous), sc->unfinished.bytes);
    if (kind == SEQUEL_DOUBTFUL)
        session_warn(sc->session,
                     "this line looks like the rest of the one before, which has been "
                     "taken alone; to wrap a line, end it with an operator, a comma or \\");
    if (kind == SEQUEL_REST) {
        text_truncate(&sc->unfinished, 0);
        text_add(&sc->unfinished, text_view(&whole));
    }
    text_clear(&whole);
}

static bool run_unfinished(script *sc)
{
    if (sc->unfinished.length > 0 && sc->previous.length > 0 && sc->saved_format == 0)
        look_back(sc);
    const origin where = {sc->source, sc->first_line, sc->unfinished.bytes, 0, &(line_mark){0, 0}};
    const bool go_on = sc->unfinished.length == 0 || runner_run_line(sc->session, &where);
    const text emptied = sc->previous;
    sc->previous = sc->unfinished;
    sc->unfinished = emptied;
    script_abandon(sc);
    return go_on;
}

bool script_take_line(script *sc, const char *line)
{
    if (++sc->line_number == 1)
        sc->saved_format = saving_format_of(line);
    if (sc->line_number == 1 &&
        sc->saved_format > 0) /* its curve brings its own modulus, or none */
        state_assign(&sc->session->state, SYMBOL_DOMAIN, (value){0});
    sc->is_whole = sc->is_whole || (sc->saved_format > 1 && saving_is_last_line(line));
    if (sc->saved_format > SAVE_FORMAT) {
        failure f;
        failure_set(&f, FAILURE_IO,
                    "a newer ecterm saved this file; this one reads formats up to %d", SAVE_FORMAT);
        return fail_line(sc, &f);
    }
    const bool goes_on = sc->unfinished.length > 0;
    if (starts_with(line, CONTINUATION_PROMPT))
        line += strlen(CONTINUATION_PROMPT);
    if (sc->unfinished.length + strlen(line) > BOUND_LINE_BYTES && sc->saved_format <= 1)
        return fail_long_line(sc);
    if (!goes_on)
        sc->first_line = sc->line_number;
    continuation_take(&sc->continuation, &sc->unfinished, sc->session->state.vocabulary, line);
    return sc->continuation.is_open || run_unfinished(sc);
}

bool script_finish(script *sc)
{
    const bool go_on = run_unfinished(sc);
    text_clear(&sc->unfinished);
    text_clear(&sc->previous);
    sc->unfinished = sc->previous = (text){0};
    return go_on;
}

/* Runs the whole lines that the reader has. */
static bool drain(script *sc, line_reader *reader)
{
    bool go_on = true;
    for (line_status status = LINE_READY; go_on && (status = lines_next(reader)) < LINE_HUNGRY;) {
        sc->line_number += status == LINE_TOO_LONG;
        go_on = status == LINE_READY ? script_take_line(sc, text_view(&reader->line))
                                     : fail_long_line(sc);
        reader->takes_long_lines = sc->saved_format > 1;
    }
    return go_on;
}

static script_result conclude(script *sc, line_reader *reader, bool go_on)
{
    if (!go_on)
        script_abandon(sc);
    lines_clear(reader);
    if (go_on && sc->saved_format > 1 && !sc->is_whole) {
        failure f;
        failure_set(&f, FAILURE_IO,
                    "this saved session has been cut short: its last line is missing");
        go_on = fail_line(sc, &f);
    }
    return script_finish(sc) && go_on ? SCRIPT_DONE : SCRIPT_STOPPED;
}

script_result script_run_text(session *s, const char *contents)
{
    script sc = {.session = s};
    line_reader reader = {0};
    lines_feed(&reader, contents, strlen(contents));
    lines_feed(&reader, "", 0);
    return conclude(&sc, &reader, drain(&sc, &reader));
}

/* What has been answered is shown before waiting, so another program can hold a conversation. */
static bool await_input(script *sc, int descriptor)
{
    for (int wait = 0; !signals_stop_work(); wait = TICK_MILLISECONDS) {
        if (is_readable(descriptor, wait))
            return true;
        session_attend(sc->session);
        if (sc->session->over)
            return false;
    }
    failure f;
    failure_set(&f, FAILURE_INTERRUPTED, "interrupted");
    return fail_line(sc, &f);
}

script_result script_run_file(session *s, const char *path, failure *f)
{
    /* Without O_NONBLOCK, a named pipe with no writer would block past Ctrl-C. */
    const int descriptor =
        path != NULL ? open(path, O_RDONLY | O_CLOEXEC | O_NONBLOCK) : STDIN_FILENO;
    int error = descriptor < 0 ? errno : 0;
    script sc = {.session = s, .source = path};
    line_reader reader = {0};
    bool go_on = error == 0;
    while (go_on && !reader.ended && (go_on = await_input(&sc, descriptor))) {
        char block[BLOCK_BYTES];
        const ssize_t count = read(descriptor, block, sizeof block);
        if (count >= 0)
            lines_feed(&reader, block, (size_t)count);
        else if (errno != EINTR && errno != EAGAIN)
            error = errno;
        go_on = error == 0 && drain(&sc, &reader);
    }
    if (path != NULL && descriptor >= 0)
        close(descriptor);
    const script_result result = conclude(&sc, &reader, go_on);
    if (error != 0)
        failure_set(f, FAILURE_IO, "cannot read %s: %s", path != NULL ? path : "standard input",
                    strerror(error));
    return error != 0 ? SCRIPT_UNREADABLE : result;
}
