/* The document, and its paragraphs: which parts are mathematics, displayed, or a table. */
#include "render/typeset.h"

#include <ctype.h>
#include <string.h>

#include "base/utf8.h"
#include "render/typeset_inline.h"
#include "render/typeset_symbols.h"

enum {
    TABLE_WIDTH = 72, /* digits */
    MOST_COLUMNS = 24,
    MOST_ROWS = 36,
};

void typeset_begin(text *out)
{
    text_add(out, "\\documentclass{article}\n\\usepackage[margin=1in]{geometry}\n"
                  "\\usepackage{amsmath,amssymb,longtable}\n\\setlength{\\parindent}{0pt}\n"
                  "\\begin{document}\n\\sloppy\n\\setlength{\\emergencystretch}{\\textwidth}\n");
}

void typeset_end(text *out)
{
    text_add(out, "\\end{document}\n");
}

/* Takes the part of *s before the next `mark`, and the mark. */
static span take_until(span *s, char mark)
{
    const char *found = memchr(s->at, mark, (size_t)(s->end - s->at));
    const span taken = {s->at, found != NULL ? found : s->end};
    s->at = taken.end + (found != NULL);
    return taken;
}

static span trimmed(span s)
{
    s.at += span_run(s, isblank);
    while (s.end > s.at && s.end[-1] == ' ')
        s.end--;
    return s;
}

/* A displayed line is all mathematics, unless dollar signs say which part is. */
static void add_line(text *out, span s, bool is_displayed)
{
    bool in_math = is_displayed && memchr(s.at, '$', (size_t)(s.end - s.at)) == NULL;
    for (; s.at < s.end; in_math = !in_math)
        (in_math ? typeset_formula : typeset_words)(out, take_until(&s, '$'));
}

/* In digits, and rather too many than too few. */
static size_t width_of(span s)
{
    size_t halves = 0;
    while (s.at < s.end) {
        const uint32_t code = utf8_next(&s.at);
        if (code < 0x7F && code >= ' ')
            halves += code == '$'                                              ? 0
                      : isupper((int)code) || strchr("mw+-=<>%#&@", (int)code) ? 4
                                                                               : 2;
        else if (typeset_raised(code) != '\0' || typeset_lowered(code) != '\0')
            halves += 2;
        else
            halves += typeset_symbol(code) != NULL || typeset_letter(code) != NULL ? 4 : 20;
    }
    return halves / 2;
}

/* Takes the rows at the start of *s. Too wide or too tall a table is set as lines. */
static void add_table(text *out, span *s)
{
    size_t widths[MOST_COLUMNS + 1] = {0};
    size_t column_count = 1;
    size_t row_count = 0;
    size_t width = 0;
    span rows = *s;
    for (; s->at < s->end && s->at[strspn(s->at, "\n")] == '|'; row_count++) {
        s->at += strspn(s->at, "\n") + 1;
        span row = trimmed(take_until(s, '\n'));
        for (size_t i = 0; row.at < row.end; i += i < MOST_COLUMNS) {
            const span cell = trimmed(take_until(&row, '|'));
            const size_t needed = width_of(cell) + 2;
            width += needed > widths[i] ? needed - widths[i] : 0;
            widths[i] = needed > widths[i] ? needed : widths[i];
            column_count = i < column_count ? column_count : i + 1;
        }
    }
    rows.end = s->at;
    const bool fits =
        width <= TABLE_WIDTH && column_count <= MOST_COLUMNS && row_count <= MOST_ROWS;
    text_add(out, "\n\\begin{center}\n");
    if (fits)
        text_addf(out, "\\setlength{\\tabcolsep}{5pt}\\begin{tabular}{l*{%zu}{c}}\n", column_count);
    while (rows.at < rows.end) {
        rows.at += strspn(rows.at, "\n") + 1;
        span row = trimmed(take_until(&rows, '\n'));
        for (const char *joint = "{}"; row.at < row.end; joint = fits ? " & " : " \\quad\n") {
            text_add(out, joint);
            add_line(out, trimmed(take_until(&row, '|')), false);
        }
        text_add(out, fits ? " \\\\\n" : "\\par\n");
    }
    text_add(out, fits ? "\\end{tabular}\n\\end{center}\n" : "\\end{center}\n");
}

void typeset_prose(text *out, const char *words)
{
    span s = {words, words + strlen(words)};
    for (bool is_displayed = false; s.at < s.end; is_displayed = !is_displayed) {
        if (s.at > words && *s.at == '|') {
            add_table(out, &s);
            is_displayed = true;
            continue;
        }
        const span line = take_until(&s, '\n');
        const bool is_apart = is_displayed && line.at < line.end;
        text_add(out, is_apart ? "\n\\begin{center}\n" : "");
        add_line(out, line, is_displayed);
        text_add(out, is_apart ? "\n\\end{center}\n" : "");
    }
}

/* Whether a piece between spaces is free of English. A lone "a" is, before a sign. */
static bool is_formula(span piece, span rest)
{
    if (piece.end == piece.at + 1 && ascii_lower(*piece.at) == 'a')
        return rest.at == rest.end ||
               (strchr("=+<>", *rest.at) != NULL || (unsigned char)*rest.at >= 0x80);
    for (span s = piece; s.at < s.end; s.at++) {
        const size_t letters = span_run(s, isalpha);
        const bool is_product =
            starts_with(s.at, "Ax") || starts_with(s.at, "ax") || starts_with(s.at, "xy");
        if (letters > (is_product ? 2U : 1U) || strchr("$\"'", *s.at) != NULL)
            return false;
    }
    return piece.at < piece.end;
}

void typeset_sentence(text *out, const char *words)
{
    for (span s = {words, words + strlen(words)}; s.at < s.end; text_add_char(out, '\n')) {
        span piece = take_until(&s, ' ');
        if (!is_formula(piece, s)) {
            typeset_words(out, piece);
            text_add(out, piece.at == piece.end ? "%" : "");
            continue;
        }
        for (span ahead = s; strchr(".,;:?", piece.end[-1]) == NULL; s = ahead) {
            const span next = take_until(&ahead, ' ');
            if (!is_formula(next, ahead))
                break;
            piece.end = next.end;
        }
        const char *stop = piece.end - (strchr(".,;:?", piece.end[-1]) != NULL);
        typeset_formula(out, (span){piece.at, stop});
        typeset_words(out, (span){stop, piece.end});
    }
}
