/* What the sections of the panel have in common. */
#include "render/panel_parts.h"

#include <string.h>

#include "base/brief.h"
#include "render/wrap.h"

enum { LINES_FOR_THE_REST = 10 };

static size_t lines_in(const canvas *c)
{
    size_t count = 0;
    for (const char *at = text_view(c->out); (at = strchr(at, '\n')) != NULL; at++)
        count++;
    return count;
}

/* Cuts off the lines after the first `count`, and marks the last that stays. */
static void keep_lines(const canvas *c, size_t count)
{
    if (lines_in(c) <= count)
        return;
    const char *end = strchr(text_view(c->out), '\n');
    for (; count > 1; count--)
        end = strchr(end + 1, '\n');
    text_truncate(c->out, (size_t)(end - text_view(c->out)));
    paint(c, TONE_PLAIN);
    put(c, " …");
    wrap_clip(c);
    put(c, "\n");
}

/* Wraps the lines, and clips those that a long number still makes too wide. */
static void fit_lines(const canvas *c)
{
    wrap_canvas(c, 0);
    text wrapped = *c->out;
    *c->out = (text){0};
    for (const char *line = text_view(&wrapped); *line != '\0'; line += strcspn(line, "\n") + 1) {
        text_add_bytes(c->out, line, strcspn(line, "\n"));
        wrap_clip(c);
        put(c, "\n");
    }
    text_clear(&wrapped);
}

size_t panel_lines(const canvas *c)
{
    fit_lines(c);
    return lines_in(c);
}

void panel_cut(const canvas *c, size_t lines)
{
    fit_lines(c);
    keep_lines(c, lines);
}

void panel_heading(const panel_page *page, const char *title)
{
    const canvas *c = page->canvas;
    put(c, c->out->length > 0 && page->detail >= DETAIL_SPACED ? "\n" : "");
    say_in(c, TONE_STRONG, "%s", title);
    put(c, "\n");
}

void panel_note(const canvas *c, const char *note)
{
    say_in(c, TONE_FAINT, " %s", note);
    put(c, "\n");
}

phrase panel_number(const mpz_t n, const char *name)
{
    return mpz_sizeinbase(n, 2) <= PANEL_NUMBER_BITS ? brief(n) : brief_format("%s", name);
}

bool panel_list_prime(const panel_page *page, const mpz_t p, size_t before, size_t known)
{
    const canvas *c = page->canvas;
    const size_t height = c->style->height;
    const size_t room = height > LINES_FOR_THE_REST ? height - LINES_FOR_THE_REST : 1;
    const size_t all = page->view->prime_count;
    const bool ends = (before + 1 == room || before + 1 == known) && before + 1 < all;
    if (ends)
        say(c, " … and %zu more primes\n", all - before);
    else
        say(c, " mod %s: ", panel_number(p, "a large prime").text);
    return !ends;
}
