/* What a line is to the one before it, whose end did not say that it goes on. */
#include <string.h>

#include "base/bounds.h"
#include "lang/splitting.h"
#include "paste/paste.h"
#include "paste/reader.h"

enum { LEAST_LETTERS = 8 };

static const char RING_WORDS[] = "mod|modulo|over|( mod|( modulo";

/* The last statement of a line, without its comment. */
static const char *last_statement(const paste_reader *r, const char *line)
{
    size_t start = splitting_skip_prompt(line);
    size_t end = 0;
    while (line[end = splitting_statement_end(line, start)] == ';')
        start = end + 1;
    return end - start > BOUND_PASTE_BYTES
               ? ""
               : labels_remove(r, typography_remove(r, scan_copy(r, line + start, line + end)));
}

static bool is_digits_alone(const paste_reader *r, const char *line)
{
    return line[strspn(line, "0123456789abcdefABCDEF :")] == '\0' &&
           (strpbrk(line, "0123456789") != NULL || strlen(line) >= LEAST_LETTERS) &&
           !scan_is_taken(r, line, scan_name(line));
}

static bool starts_ring(const paste_reader *r, const char *line)
{
    const char *at = line;
    return scan_accept_any(&at, RING_WORDS) && *at != '=' && *at != '\0' &&
           !scan_is_taken(r, line, scan_name(line));
}

static bool is_rest(const paste_reader *r, const char *before, const char *line)
{
    if (starts_ring(r, line))
        return scan_find(before, RING_WORDS) == NULL &&
               (scan_accept(&before, "curve") ||
                equation_is_meant(r, equation_in_x_and_y(r, before)));
    return scan_assigned(before) != NULL && constants_go_on(r, scan_assigned(before), line);
}

static bool seems_wrapped(const paste_reader *r, const char *before, const char *line,
                          bool is_indented)
{
    const size_t length = strlen(before);
    size_t last_word = 0;
    while (last_word < length && scan_is_in_word(before[length - 1 - last_word]))
        last_word++;
    if (strchr(before, '=') == NULL && !scan_accept_any(&before, "curve|count|trace"))
        return is_indented && *line == '+';
    if (is_digits_alone(r, line))
        return last_word > 0 && (is_indented || last_word >= LONG_NUMBER);
    return strchr("+*=", *line) != NULL || (*line == '-' && (is_indented || line[1] == ' '));
}

sequel_kind paste_sequel(text *whole, const state *s, const char *previous, const char *line)
{
    paste_reader r = {s, NULL, NULL, NULL};
    const char *start = scan_spaces(line);
    if (*start == '\0' || *start == '#' || strlen(line) > BOUND_PASTE_BYTES ||
        (scan_name(start) > 0 && (scan_assigned(start) != NULL ||
                                  (!is_digits_alone(&r, start) && !starts_ring(&r, start)))))
        return SEQUEL_NONE;
    r.pool = pool_new();
    const char *before = last_statement(&r, previous);
    const char *plain = typography_remove(&r, scan_copy(&r, line, line + strcspn(line, "#")));
    const bool is_indented = strspn(line, " \t") > strspn(previous, " \t");
    const sequel_kind kind = *plain == '\0' || *before == '\0'               ? SEQUEL_NONE
                             : is_rest(&r, before, plain)                    ? SEQUEL_REST
                             : seems_wrapped(&r, before, plain, is_indented) ? SEQUEL_DOUBTFUL
                                                                             : SEQUEL_NONE;
    if (kind == SEQUEL_REST)
        text_addf(whole, "%s %s", before, plain);
    pool_release(r.pool);
    return kind;
}
