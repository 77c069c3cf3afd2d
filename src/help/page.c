#include "help/page.h"

#include <string.h>

#include "render/shapes.h"

/* clang-format off */
static const shape help_entry_shape = SHAPE(help_entry,
    {FIELD(help_entry, title), .flags = OMIT_NULL},
    {FIELD(help_entry, usage), .flags = OMIT_NULL},
    {FIELD(help_entry, text), .flags = OMIT_NULL},
    {FIELD(help_entry, example), .flags = OMIT_NULL},
    {FIELD(help_entry, see), .flags = OMIT_NULL},
    {LIST_OF("rows", help_entry, rows, gloss), .flags = OMIT_ZERO});

static const shape help_page_shape = SHAPE(help_page,
    {FIELD(help_page, topic)},
    {NESTED(NULL, help_page, first, help_entry)},
    {LIST_OF("also", help_page, also, help_entry), .flags = OMIT_ZERO});
/* clang-format on */

static void put_usage(const canvas *c, const char *usage)
{
    for (const char *line = usage; *line != '\0'; line += *line == '\n') {
        const size_t length = strcspn(line, "\n");
        say_in(c, TONE_ACCENT, "  %.*s", (int)length, line);
        put(c, "\n");
        line += length;
    }
}

/* A name too long for the first column has a line of its own, so that the meanings keep most of a
   narrow window. */
static void put_rows(const canvas *c, gloss_list rows)
{
    enum { MARGINS = 4, LEAST_COLUMN = 6 };
    const size_t most = c->style->width > 0 ? c->style->width * 2 / 5 : SIZE_MAX;
    size_t column = LEAST_COLUMN;
    EACH (gloss, row, rows) {
        const size_t width = MARGINS + canvas_measure(c, row->name);
        column = width > column && width <= most ? width : column;
    }
    EACH (gloss, row, rows) {
        put(c, "  ");
        say_in(c, TONE_ACCENT, "%s", row->name);
        if (MARGINS + canvas_measure(c, row->name) > column)
            put(c, "\n");
        pad_to(c, column, 2);
        say(c, "%s\n", row->summary);
    }
}

static void put_entry(const canvas *c, const help_entry *entry)
{
    if (entry->title != NULL) {
        say_in(c, TONE_STRONG, "%s", entry->title);
        put(c, "\n");
    }
    if (entry->usage != NULL)
        put_usage(c, entry->usage);
    if (entry->text != NULL)
        say(c, "%s\n", entry->text);
    put_rows(c, entry->rows);
    if (entry->example != NULL) {
        put(c, "Example: ");
        say_in(c, TONE_ACCENT, "%s", entry->example);
        put(c, "\n");
    }
    if (entry->see != NULL)
        say(c, "See also help on: %s\n", entry->see);
}

static void show(const canvas *c, const void *data)
{
    const help_page *page = data;
    if (page->topic == NULL)
        say(c, "%s\n", page->first.text);
    else
        put_entry(c, &page->first);
    EACH (help_entry, entry, page->also) {
        put(c, "\n");
        put_entry(c, entry);
    }
}

const report_form help_page_form = {
    .shape = &help_page_shape, .show = show, .is_read_from_top = true};
