/* Standard output and standard error: a batch, or the plain prompt. */
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/ioctl.h>
#include <termios.h>
#include <unistd.h>

#include <readline/readline.h>

#include "ui/descriptor.h"
#include "ui/frontend.h"
#include "ui/prompt.h"
#include "ui/signals.h"

enum { BUFFER_BYTES = 1 << 15, LEAST_WIDTH = 20 };

static struct {
    bool is_terminal[2]; /* by channel */
    bool color[2];
    size_t columns; /* of $COLUMNS, for what is no terminal */
    text unwritten;
    size_t status_width;
    struct termios found;
} streams;

static int descriptor_of(channel where)
{
    return where == CHANNEL_RESULTS ? STDOUT_FILENO : STDERR_FILENO;
}

static bool knows_escapes(void)
{
    const char *kind = getenv("TERM");
    return kind != NULL && strcmp(kind, "dumb") != 0;
}

bool color_is_wanted(color_choice color, bool is_terminal)
{
    const char *refusal = getenv("NO_COLOR");
    if (color != COLOR_AUTO)
        return color == COLOR_ALWAYS;
    return is_terminal && (refusal == NULL || *refusal == '\0') && knows_escapes();
}

static void fit(style *s, channel where)
{
    struct winsize size = {0};
    if (streams.is_terminal[where])
        ioctl(descriptor_of(where), TIOCGWINSZ, &size);
    else
        s->digits = 0;
    s->color = streams.color[where];
    s->width = size.ws_col > 0 ? size.ws_col : streams.columns;
    s->width = s->width < LEAST_WIDTH ? 0 : s->width;
    s->height = size.ws_row;
}

static void status(const char *line)
{
    if (!streams.is_terminal[CHANNEL_PROBLEMS] || (*line == '\0' && streams.status_width == 0))
        return;
    text shown = {0};
    text_add(&shown, line);
    const size_t width = canvas_column(&(canvas){&shown, NULL});
    const int stale = (int)(streams.status_width > width ? streams.status_width - width : 0);
    fprintf(stderr, "\r%s%*s%s", line, stale, "", *line == '\0' ? "\r" : "");
    streams.status_width = width;
    text_clear(&shown);
}

static int flush(void)
{
    const int error = write_all(STDOUT_FILENO, streams.unwritten.bytes, streams.unwritten.length);
    text_truncate(&streams.unwritten, 0);
    return error;
}

/* A message that cannot be written has nowhere else to go. */
static int write_lines(channel where, const char *bytes, size_t length)
{
    if (streams.is_terminal[where])
        status("");
    const bool can_wait = where == CHANNEL_RESULTS && !streams.is_terminal[where];
    if (can_wait && streams.unwritten.length + length < BUFFER_BYTES) {
        text_add_bytes(&streams.unwritten, bytes, length);
        return 0;
    }
    const int earlier = flush();
    const int error = earlier == 0 || where == CHANNEL_PROBLEMS
                          ? write_all(descriptor_of(where), bytes, length)
                          : 0;
    return earlier != 0 || where == CHANNEL_PROBLEMS ? earlier : error;
}

static void clear_terminal(void)
{
    static const char home_and_erase[] = "\033[H\033[2J";
    if (streams.is_terminal[CHANNEL_RESULTS] && knows_escapes())
        write_lines(CHANNEL_RESULTS, home_and_erase, sizeof home_and_erase - 1);
}

static void close_streams(void)
{
    status("");
    flush();
}

static void close_prompt(void)
{
    if (prompt_is_editing())
        rl_deprep_terminal();
    close_streams();
    tcsetattr(STDIN_FILENO, TCSANOW, &streams.found);
}

static int attend_prompt(void)
{
    if (signals_take_suspension()) {
        struct termios in_use;
        tcgetattr(STDIN_FILENO, &in_use);
        close_prompt();
        signals_suspend();
        if (prompt_is_editing()) {
            rl_prep_terminal(1);
            rl_forced_update_display();
        }
        tcsetattr(STDIN_FILENO, TCSANOW, &in_use);
    }
    if (signals_take_resize())
        (prompt_is_editing() ? rl_resize_terminal : rl_reset_screen_size)();
    return flush();
}

const frontend *streams_open(color_choice color, bool with_prompt)
{
    static const frontend batch = {.fit = fit,
                                   .write = write_lines,
                                   .attend = flush,
                                   .status = status,
                                   .close = close_streams};
    static const frontend plain = {.interactive = true,
                                   .fit = fit,
                                   .write = write_lines,
                                   .attend = attend_prompt,
                                   .status = status,
                                   .close = close_prompt,
                                   .clear = clear_terminal};
    const char *columns = getenv("COLUMNS");
    streams.columns = columns != NULL ? strtoul(columns, NULL, 10) % 10000 : 0;
    for (channel where = CHANNEL_RESULTS; where <= CHANNEL_PROBLEMS; where++) {
        streams.is_terminal[where] = isatty(descriptor_of(where));
        streams.color[where] = color_is_wanted(color, streams.is_terminal[where]);
    }
    if (!with_prompt)
        return &batch;
    tcgetattr(STDIN_FILENO, &streams.found);
    rl_outstream = streams.is_terminal[CHANNEL_RESULTS] ? stdout : stderr;
    prompt_prepare();
    return &plain;
}
