/* Lines and tables in fixed-width type. Every character takes a known number of cells, so what fits
   on the page is decided here, and one run of LaTeX is enough. */
#include <inttypes.h>
#include <string.h>

#include "base/brief.h"
#include "base/memory.h"
#include "base/utf8.h"
#include "render/canvas.h"
#include "render/typeset.h"
#include "render/typeset_symbols.h"

enum {
    LINE_CELLS = 96, /* of small type, across the page */
    LONG_RUN = 10,   /* cells without a space, after which a line may end */
    COLUMN_GAP = 3,
    PARAGRAPH_CELLS = 4000, /* TeX holds a paragraph in its memory */
};

static const double CELL_EM = 0.525;

static size_t add_ascii(text *out, const char *string)
{
    for (const char *at = string; *at != '\0'; at++) {
        if (*at == ' ')
            text_add(out, "\\ ");
        else if (*at == '\'' || *at == '`')
            text_add(out, *at == '`' ? "\\char18{}" : "\\char13{}");
        else if (strchr("#$%&\\^_{}~", *at) != NULL)
            text_addf(out, "\\char%d{}", *at);
        else
            text_add_char(out, *at);
    }
    return strlen(string);
}

/* A character that LaTeX lacks is spelled as with --ascii, or else by its code point. */
static size_t add_spelled(text *out, uint32_t code)
{
    text character = {0};
    text spelled = {0};
    text_add_code(&character, code);
    put(&(canvas){&spelled, &(style){.ascii = true}}, text_view(&character));
    const bool is_known = strcmp(text_view(&spelled), "?") != 0;
    const size_t cells = add_ascii(out, is_known ? text_view(&spelled)
                                                 : brief_format("[U+%04" PRIX32 "]", code).text);
    text_clear(&character);
    text_clear(&spelled);
    return cells;
}

/* Returns the cells that it takes. */
static size_t add_character(text *out, uint32_t code)
{
    enum { EIGHTH_HIGH = 0x2581, FULL_BLOCK = 0x2588, EIGHTH_WIDE = 0x258F };
    if (code >= ' ' && code < 0x7F)
        return add_ascii(out, (const char[]){(char)code, '\0'});
    const char raised = typeset_raised(code);
    const char lowered = typeset_lowered(code);
    const char *symbol = code != U'−' ? typeset_symbol(code) : NULL;
    const char *letter = typeset_letter(code);
    const size_t start = out->length;
    text_addf(out, "\\makebox[%gem]", CELL_EM);
    if (raised != '\0' || lowered != '\0') {
        text_addf(out, "{$%c{\\mathtt{%c}}$}", raised != '\0' ? '^' : '_', raised + lowered);
    } else if (symbol != NULL) {
        text_addf(out, "{$%s$}", symbol);
    } else if (letter != NULL) {
        text_addf(out, "{%s}", letter);
    } else if (code >= EIGHTH_HIGH && code <= EIGHTH_WIDE) {
        text_addf(out, "[l]{\\rule{%.3fem}{%.3fem}}",
                  CELL_EM * (code > FULL_BLOCK ? EIGHTH_WIDE + 1 - code : 8) / 8,
                  (code < FULL_BLOCK ? code + 1 - EIGHTH_HIGH : 8) / 10.0);
    } else {
        text_truncate(out, start);
        return add_spelled(out, code);
    }
    return 1;
}

static size_t add_string(text *out, const char *string)
{
    size_t cells = 0;
    while (*string != '\0')
        cells += add_character(out, utf8_next(&string));
    return cells;
}

void typeset_lines(text *out, const char *lines)
{
    text_add(out, "{\\small\\ttfamily\\frenchspacing\n");
    while (*lines != '\0') {
        text_add(out, "\\mbox{");
        for (size_t cells = 0; *lines != '\0' && *lines != '\n' && cells < LINE_CELLS;) {
            const char *next = lines;
            const size_t before = out->length;
            cells += add_character(out, utf8_next(&next));
            if (cells > LINE_CELLS)
                text_truncate(out, before);
            else
                lines = next;
        }
        lines += *lines == '\n';
        text_add(out, "}\\par\n");
    }
    text_add(out, "}\n");
}

void typeset_typed(text *out, const char *words)
{
    text_add(out, "{\\ttfamily ");
    for (size_t run = 0, count = 1; *words != '\0'; count++) {
        run = *words == ' ' ? 0 : run;
        run += add_character(out, utf8_next(&words));
        if (run >= LONG_RUN) {
            text_add(out, "\\penalty900\n");
            run = 0;
        }
        if (count % PARAGRAPH_CELLS == 0)
            text_add(out, "\\par\n");
        else if (count % LINE_CELLS == 0)
            text_add(out, "%\n");
    }
    text_add_char(out, '}');
}

/* Where the columns do not fit side by side, each cell has a paragraph. */
static void add_records(text *out, text_list cells, size_t column_count)
{
    text_add(out, "{\\small\\raggedright\n");
    for (size_t i = cells.count > column_count ? column_count : 0; i < cells.count; i++) {
        text_add(out, i % column_count == 0 ? "\\medskip\n" : "");
        text_add(out, "\\hangindent=2em ");
        typeset_typed(out, cells.items[i % column_count]);
        text_add(out, ":\\quad ");
        typeset_typed(out, i < column_count ? "" : cells.items[i]);
        text_add(out, "\\par\n");
    }
    text_add(out, "}\n");
}

typedef struct {
    size_t cells;
    bool has_words; /* and so stands at the left */
} column;

static size_t measure(column *columns, text_list cells, size_t column_count)
{
    text trial = {0};
    size_t total = COLUMN_GAP * column_count;
    for (size_t i = 0; i < cells.count; i++) {
        column *c = &columns[i % column_count];
        const char *cell = cells.items[i];
        text_truncate(&trial, 0);
        const size_t needed = add_string(&trial, cell);
        total += needed > c->cells ? needed - c->cells : 0;
        c->cells = needed > c->cells ? needed : c->cells;
        c->has_words |= i >= column_count && cell[strspn(cell, "-0123456789./e+")] != '\0';
    }
    text_clear(&trial);
    return total;
}

static void add_columns(text *out, text_list cells, const column *columns, size_t column_count)
{
    text_add(out, "{\\small\\ttfamily\\frenchspacing\n\\begin{longtable}{");
    for (size_t i = 0; i < column_count; i++)
        text_add_char(out, columns[i].has_words ? 'l' : 'r');
    text_add(out, "}\n\\hline\n");
    for (size_t i = 0; i < cells.count; i++) {
        const bool is_title = i < column_count;
        if (is_title)
            text_addf(out, "\\makebox[%.3fem][%c]{", CELL_EM * (double)columns[i].cells,
                      columns[i].has_words ? 'l' : 'r');
        else if (i % column_count == 0 && strchr("[*", cells.items[i][0]) != NULL)
            text_add(out, "{}"); /* or it would belong to the \\ before it */
        add_string(out, cells.items[i]);
        text_add(out, is_title ? "}" : "");
        text_add(out, (i + 1) % column_count != 0 ? " & " : " \\\\\n");
        text_add(out, i + 1 == column_count ? "\\hline\n\\endhead\n\\hline\n\\endfoot\n" : "");
    }
    text_add(out, "\\end{longtable}}\n");
}

void typeset_table(text *out, text_list cells, size_t column_count)
{
    if (column_count == 0)
        return;
    column *columns = memory_new(column_count, sizeof *columns);
    if (measure(columns, cells, column_count) <= LINE_CELLS)
        add_columns(out, cells, columns, column_count);
    else
        add_records(out, cells, column_count);
    free(columns);
}
