/* The full screen. ncurses owns the terminal; Readline edits the line and draws nothing. */
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/ioctl.h>
#include <unistd.h>

#include <curses.h>
#include <readline/readline.h>

#include "base/memory.h"
#include "ui/draw.h"
#include "ui/frontend.h"
#include "ui/prompt.h"
#include "ui/reprint.h"
#include "ui/signals.h"
#include "ui/special_keys.h"

enum { LEAST_COLUMNS = 40, LEAST_LINES = 10 };
static const char WIPE_KEY[] = "\014";

static scene shown;
static SCREEN *terminal;
static bool is_stale;

static void fit(style *s, channel where)
{
    (void)where;
    s->color = shown.color;
    s->reflows = true;
    s->width = draw_transcript_width(&shown);
    s->height = draw_transcript_height(&shown);
}

static int write_lines(channel where, const char *bytes, size_t length)
{
    (void)where;
    transcript_add(&shown.transcript, bytes, length);
    shown.scroll = 0;
    is_stale = true;
    return 0;
}

static void status(const char *line)
{
    text_truncate(&shown.status, 0);
    text_add(&shown.status, line);
    is_stale = true;
}

static void panel(view v, panel_moment moment)
{
    pool_release(shown.view.pool);
    shown.view = v;
    shown.moment = moment;
    is_stale = true;
}

static uint64_t mark(void)
{
    return shown.answer = shown.transcript.end;
}

static void rewind_to(uint64_t end)
{
    transcript_cut(&shown.transcript, end);
    shown.board = shown.board < end ? shown.board : end;
}

static void clear_board(void)
{
    shown.board = mark();
    shown.scroll = 0;
    is_stale = true;
}

static void write_said(const char *prefix, tone t, const char *words)
{
    text line = {0};
    const canvas c = {&line, &(style){.ascii = shown.ascii, .color = shown.color}};
    put(&c, prefix);
    for (const char *end = NULL; (end = strchr(words, '\n')) != NULL; words = end + 1) {
        say_in(&c, t, "%.*s", (int)(end - words), words);
        put(&c, "\n");
    }
    say_in(&c, t, "%s", words);
    put(&c, "\n");
    write_lines(CHANNEL_RESULTS, line.bytes, line.length);
    text_clear(&line);
}

static void echo_line(const char *prompt, const char *line)
{
    mark();
    write_said(prompt, TONE_STRONG, line);
}

static void bracket_pastes(bool on)
{
    fputs(on ? "\033[?2004h" : "\033[?2004l", stdout);
    fflush(stdout);
}

static void leave(void)
{
    bracket_pastes(false);
    curs_set(1);
    endwin();
}

static void take_size(void)
{
    struct winsize size = {0};
    if (ioctl(STDOUT_FILENO, TIOCGWINSZ, &size) == 0 && size.ws_row > 0 && size.ws_col > 0)
        resize_term(size.ws_row, size.ws_col);
    clearok(curscr, TRUE);
    is_stale = true;
}

static int attend(void)
{
    if (signals_take_suspension()) {
        leave();
        signals_suspend();
        take_size();
        bracket_pastes(true);
    }
    if (signals_take_resize())
        take_size();
    if (is_stale)
        draw_scene(&shown, prompt_is_editing() ? rl_display_prompt : NULL, rl_line_buffer,
                   (size_t)rl_point);
    is_stale = false;
    return 0;
}

static void close_screen(void)
{
    const size_t width = COLS < 2 ? 2 : (size_t)COLS;
    leave();
    delscreen(terminal);
    reprint(&shown.transcript,
            &(style){.ascii = shown.ascii, .color = shown.color, .width = width});
}

static size_t page(void)
{
    const size_t height = draw_transcript_height(&shown);
    return height > 3 ? height - 2 : 1;
}

/* What has been wiped off the board comes back before anything moves. */
static int scroll_up(int count, int key)
{
    (void)count, (void)key;
    const size_t used =
        transcript_height(&shown.transcript, shown.board, draw_transcript_width(&shown));
    if (shown.board <= shown.transcript.first || used >= page())
        shown.scroll += page();
    shown.board = 0;
    return 0;
}

static int scroll_down(int count, int key)
{
    (void)count, (void)key;
    shown.scroll -= shown.scroll < page() ? shown.scroll : page();
    return 0;
}

static void show_mark(void)
{
    const size_t height =
        transcript_height(&shown.transcript, shown.answer, draw_transcript_width(&shown));
    const size_t room = draw_transcript_height(&shown);
    shown.scroll = height > room ? height - room : 0;
}

static bool turn_page(void)
{
    const bool has_more = shown.scroll > 0;
    scroll_down(1, 0);
    is_stale = true;
    return has_more;
}

static int toggle_panel(int count, int key)
{
    (void)count, (void)key;
    *shown.wants_panel = !*shown.wants_panel;
    return 0;
}

static int wipe(int count, int key)
{
    (void)count, (void)key;
    if (prompt_is_editing())
        clear_board();
    take_size();
    return 0;
}

static void press(const char *sequence)
{
    if (special_key_of(sequence) == SPECIAL_F2)
        toggle_panel(1, 0);
    else if (strcmp(sequence, WIPE_KEY) == 0)
        wipe(1, 0);
    is_stale = true;
}

/* In the modes of Emacs and of vi alike. Readline reads a backslash as the start of an escape. */
static void bind_everywhere(const char *sequence, rl_command_func_t *act)
{
    text escaped = {0};
    for (; *sequence != '\0'; sequence++)
        text_addf(&escaped, "%s%c", *sequence == '\\' ? "\\" : "", *sequence);
    const Keymap maps[] = {emacs_standard_keymap, vi_insertion_keymap, vi_movement_keymap};
    for (size_t i = 0; i < LENGTH_OF(maps); i++)
        rl_bind_keyseq_in_map(text_view(&escaped), act, maps[i]);
    text_clear(&escaped);
}

/* With a redisplay function of its own, Readline does not ask terminfo for the keys. */
static void bind_keys(void)
{
    static rl_command_func_t *const acts[SPECIAL_NONE] = {
        [SPECIAL_UP] = rl_get_previous_history, [SPECIAL_DOWN] = rl_get_next_history,
        [SPECIAL_RIGHT] = rl_forward_char,      [SPECIAL_LEFT] = rl_backward_char,
        [SPECIAL_HOME] = rl_beg_of_line,        [SPECIAL_END] = rl_end_of_line,
        [SPECIAL_DELETE] = rl_delete,           [SPECIAL_PAGE_UP] = scroll_up,
        [SPECIAL_PAGE_DOWN] = scroll_down,      [SPECIAL_F2] = toggle_panel,
    };
    key_sequence known;
    for (size_t place = 0; special_sequence(&known, &place);)
        bind_everywhere(known.sequence, acts[known.key]);
    bind_everywhere(WIPE_KEY, wipe);
}

static void redisplay(void)
{
    is_stale = true;
}

static void list_matches(char **matches, int count, int longest)
{
    (void)longest;
    text list = {0};
    for (int i = 1; i <= count; i++)
        text_addf(&list, "%s%s", i > 1 ? " " : "", matches[i]);
    write_said("  ", TONE_ACCENT, text_view(&list));
    text_clear(&list);
}

static void prepare_nothing(int meta)
{
    (void)meta;
}

/* The bindings come before the inputrc, which may change them. */
static void hook_readline(FILE *nowhere)
{
    rl_outstream = nowhere;
    rl_prep_term_function = prepare_nothing;
    rl_deprep_term_function = redisplay;
    rl_redisplay_function = redisplay;
    rl_completion_display_matches_hook = list_matches;
    bind_keys();
    prompt_prepare();
}

const frontend *screen_open(color_choice color, bool ascii, bool *wants_panel)
{
    static const frontend screen = {.interactive = true,
                                    .fit = fit,
                                    .write = write_lines,
                                    .attend = attend,
                                    .status = status,
                                    .close = close_screen,
                                    .clear = clear_board,
                                    .panel = panel,
                                    .echo = echo_line,
                                    .mark = mark,
                                    .rewind = rewind_to,
                                    .show_mark = show_mark,
                                    .turn_page = turn_page,
                                    .key = press};
    struct winsize size = {0};
    if (ioctl(STDOUT_FILENO, TIOCGWINSZ, &size) != 0 || size.ws_col < LEAST_COLUMNS ||
        size.ws_row < LEAST_LINES)
        return NULL;
    const char *kind = getenv("TERM");
    use_env(FALSE);
    use_tioctl(TRUE);
    terminal = kind != NULL && strcmp(kind, "dumb") != 0 ? newterm(NULL, stdout, stdin) : NULL;
    if (terminal == NULL)
        return NULL;
    FILE *nowhere = tigetstr("cup") != NULL ? fopen("/dev/null", "we") : NULL;
    if (nowhere == NULL) {
        endwin();
        delscreen(terminal);
        return NULL;
    }
    cbreak();
    noecho();
    nonl();
    typeahead(-1);
    shown.ascii = ascii;
    shown.color = color_is_wanted(color, true);
    shown.wants_panel = wants_panel;
    if (shown.color)
        draw_prepare_colors();
    hook_readline(nowhere);
    take_size();
    bracket_pastes(true);
    return &screen;
}
