#include "ui/draw.h"

#include <string.h>

#include <curses.h>

#include "base/memory.h"
#include "base/utf8.h"
#include "render/wrap.h"

enum { PANEL_COLUMNS = 70, LEAST_PANEL = 30, MOST_PANEL = 72, SUMMARY_LINES = 8, FIRST_COLOR = 30 };

void draw_prepare_colors(void)
{
    if (!has_colors() || start_color() != OK)
        return;
    const short background = use_default_colors() == OK ? -1 : COLOR_BLACK;
    for (short color = COLOR_RED; color <= COLOR_CYAN; color++)
        init_pair(color, color, background);
}

static void use_tone(tone t)
{
    const attr_t attribute = t == TONE_STRONG ? A_BOLD : t == TONE_FAINT ? A_DIM : A_NORMAL;
    attr_set(attribute, (short)(t > TONE_FAINT ? t - FIRST_COLOR : 0), NULL);
}

/* Draws text from a canvas, cut off at column `limit`, and returns the tone that it ends in. */
static tone draw_span(int y, size_t x, size_t limit, const char *at, const char *end, tone t)
{
    while (at < end) {
        if (read_tone(&t, &at))
            continue;
        const char *start = at;
        const size_t width = utf8_width(utf8_next(&at));
        use_tone(t);
        if (x + width <= limit)
            mvaddnstr(y, (int)x, start, (int)(at - start));
        x += width;
    }
    return t;
}

static size_t panel_width(const scene *s)
{
    const size_t share = (size_t)COLS * 3 / 8;
    if (!*s->wants_panel || COLS < PANEL_COLUMNS)
        return 0;
    return share < LEAST_PANEL ? LEAST_PANEL : share > MOST_PANEL ? MOST_PANEL : share;
}

size_t draw_transcript_width(const scene *s)
{
    const size_t panel = panel_width(s);
    return COLS < 2 ? 2 : (size_t)COLS - (panel > 0 ? panel + 3 : 0);
}

/* A window too narrow for the panel has one line in its place, at the top. */
static bool has_summary(const scene *s)
{
    return *s->wants_panel && COLS < PANEL_COLUMNS && LINES >= SUMMARY_LINES;
}

size_t draw_transcript_height(const scene *s)
{
    return LINES > 1 ? (size_t)LINES - 1 - has_summary(s) : 1;
}

static void draw_summary(const scene *s)
{
    const style look = {.ascii = s->ascii, .width = (size_t)COLS, .height = 1};
    text line = {0};
    render_summary(&(canvas){&line, &look}, &s->view, &s->moment);
    draw_span(0, 0, look.width, text_view(&line), text_view(&line) + line.length, TONE_PLAIN);
    mvchgat(0, 0, -1, A_REVERSE, 0, NULL);
    text_clear(&line);
}

static void draw_row(const scene *s, int y, const transcript_row *row, size_t width)
{
    draw_span(y, row->indent, width, row->start, row->end, row->tone);
    if (row->is_clipped) {
        use_tone(s->color ? TONE_MARK : TONE_PLAIN);
        mvaddstr(y, (int)width - 1, wrap_clip_mark(s->ascii));
    }
}

static void draw_panel(const scene *s, int height)
{
    const style look = {
        .ascii = s->ascii, .color = s->color, .width = panel_width(s), .height = (size_t)height};
    const size_t left = (size_t)COLS - look.width;
    text lines = {0};
    render_panel(&(canvas){&lines, &look}, &s->view, &s->moment);
    tone t = TONE_PLAIN;
    const char *line = text_view(&lines);
    for (int y = 0; y < height; y++) {
        const char *end = line + strcspn(line, "\n");
        use_tone(s->color ? TONE_FAINT : TONE_PLAIN);
        mvaddstr(y, (int)left - 2, s->ascii ? "|" : "│");
        t = draw_span(y, left, (size_t)COLS, line, end, t);
        line = end + (*end == '\n');
    }
    text_clear(&lines);
}

/* What is being typed, broken into rows. */
typedef struct {
    text rows;
    size_t height, column;
    size_t cursor_row, cursor_column;
} input;

static void lay_out(input *in, const scene *s, const char *at, const char *cursor)
{
    const size_t width = draw_transcript_width(s);
    text glyph = {0};
    const canvas c = {&glyph, &(style){.ascii = s->ascii}};
    for (bool done = false; !done;) {
        const char *start = at;
        done = *at == '\0';
        if (!done)
            utf8_next(&at);
        text_truncate(&glyph, 0);
        say(&c, "%.*s", *start == '\n' ? 0 : (int)(at - start), start);
        const size_t cells = canvas_column(&c);
        if (in->column + (start == cursor && cells == 0 ? 1 : cells) > width) {
            text_add_char(&in->rows, '\n');
            in->height++;
            in->column = 0;
        }
        if (start == cursor) {
            in->cursor_row = in->height - 1;
            in->cursor_column = in->column;
        }
        text_add(&in->rows, text_view(&glyph));
        in->column = *start == '\n' ? width + 1 : in->column + cells;
    }
    text_clear(&glyph);
}

/* If there are more rows than `height`, those around the cursor. */
static void draw_input(const input *in, int top, size_t height, size_t width)
{
    const size_t hidden = in->cursor_row >= height ? in->cursor_row + 1 - height : 0;
    const char *row = text_view(&in->rows);
    for (size_t i = 0; i < hidden + height; i++) {
        const char *end = row + strcspn(row, "\n");
        if (i >= hidden)
            draw_span(top + (int)(i - hidden), 0, width, row, end, TONE_PLAIN);
        row = end + (*end == '\n');
    }
    move(top + (int)(in->cursor_row - hidden), (int)in->cursor_column);
}

static void draw_status(const scene *s, bool has_more)
{
    text line = {0};
    const canvas c = {&line, &(style){.ascii = s->ascii, .color = s->color, .width = (size_t)COLS}};
    if (s->status.length > 0)
        text_add(&line, text_view(&s->status));
    else if (s->scroll == 0 && !has_more)
        say_in(&c, TONE_FAINT, "help   demo   %sCtrl-D quits",
               COLS >= PANEL_COLUMNS ? "Tab completes   PgUp scrolls   F2 panel   " : "");
    if (s->scroll > 0 || (has_more && s->status.length == 0))
        say_in(&c, TONE_MARK, "%s%s", line.length > 0 ? "   " : "",
               s->scroll > 0 ? "↓ PgDn: more below" : "↑ PgUp: more above");
    wrap_clip(&c);
    draw_span(LINES - 1, 0, (size_t)COLS, text_view(&line), text_view(&line) + line.length,
              TONE_PLAIN);
    text_clear(&line);
}

void draw_scene(scene *s, const char *prompt, const char *line, size_t cursor)
{
    const size_t top = has_summary(s);
    const size_t area = draw_transcript_height(s);
    const size_t width = draw_transcript_width(s);
    input in = {.height = prompt != NULL};
    if (prompt != NULL) {
        lay_out(&in, s, prompt, NULL);
        lay_out(&in, s, line, line + cursor);
    }
    const size_t typed = in.height < area ? in.height : area;
    transcript_row *rows = memory_new(area, sizeof *rows);
    size_t count = transcript_rows(rows, area - typed, &s->scroll, &s->transcript, width);
    while (count > 0 && s->scroll == 0 && rows[count - 1].line < s->board)
        count--;

    erase();
    for (size_t i = 0; i < count; i++)
        draw_row(s, (int)(top + count - 1 - i), &rows[i], width);
    if (has_summary(s))
        draw_summary(s);
    if (panel_width(s) > 0)
        draw_panel(s, (int)area);
    if (LINES > 1)
        draw_status(s, count > 0 && rows[count - 1].line > s->answer &&
                           rows[count - 1].line > s->board &&
                           rows[count - 1].line > s->transcript.first);
    if (prompt != NULL)
        draw_input(&in, (int)(top + count), typed, width);
    curs_set(prompt != NULL);
    refresh();
    free(rows);
    text_clear(&in.rows);
}
