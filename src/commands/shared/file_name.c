#include "commands/shared/file_name.h"

#include <string.h>

#include "lang/quotes.h"

static const char OVERWRITE[] = "overwrite";

static size_t without_blanks(const char *name, size_t length)
{
    while (length > 0 && strchr(" \t", name[length - 1]) != NULL)
        length--;
    return length;
}

/* The length before a last word overwrite, or all of it. */
static size_t without_overwrite(const char *name, size_t length)
{
    if (length <= strlen(OVERWRITE))
        return length;
    const size_t start = length - strlen(OVERWRITE);
    const size_t before = without_blanks(name, start);
    return before < start && is_same_word(name + start, strlen(OVERWRITE), OVERWRITE) ? before
                                                                                      : length;
}

/* The quote that ends the name, if it matches the first; or NULL. Others may stand between. */
static const char *last_quote(const char *name, size_t length)
{
    const char *last = name + length - 1;
    while ((*last & 0xC0) == 0x80)
        last--;
    return last > name && quote_closing(name, last) == last ? last : NULL;
}

bool parse_file_name(expr *call, parser *p, bool may_overwrite)
{
    expr *rest = parse_rest(p);
    const size_t at = rest->offset;
    const char *name = rest->name;
    const size_t typed = strlen(name);
    const size_t length = may_overwrite ? without_overwrite(name, typed) : typed;
    call->tag = length < typed;
    const char *start = name + quote_length(name);
    const char *end = start > name ? last_quote(name, length) : name + length;
    const bool ok = end == NULL
                        ? FAIL_AT(p, at, FAILURE_SYNTAX,
                                  "the file's name starts with a quote, so it must end with one")
                        : end > start || parser_reject(p, "a file name");
    if (ok)
        form_add(call, form_of_text(start, (size_t)(end - start), at));
    expr_free(rest);
    return ok;
}
