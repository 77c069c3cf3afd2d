#include <string.h>

#include "base/bounds.h"
#include "paste/reader.h"

const char *scan_spaces(const char *at)
{
    return at + strspn(at, " \t");
}

static bool is_same_letter(char typed, char wanted)
{
    return scan_is_letter(wanted) ? (typed | 0x20) == (wanted | 0x20) : typed == wanted;
}

/* Where the phrase ends, or NULL. It ends itself at '|'. */
static const char *after_phrase(const char *at, const char *words)
{
    for (; *words != '\0' && *words != '|'; words++) {
        if (*words == ' ' && *at != ' ' && scan_is_letter(words[-1]) && scan_is_letter(words[1]))
            return NULL;
        if (*words == ' ')
            at = scan_spaces(at);
        else if (!is_same_letter(*at++, *words))
            return NULL;
    }
    return scan_is_letter(words[-1]) && scan_is_in_word(*at) ? NULL : scan_spaces(at);
}

bool scan_accept(const char **at, const char *words)
{
    const char *after = after_phrase(*at, words);
    if (after != NULL)
        *at = after;
    return after != NULL;
}

bool scan_accept_any(const char **at, const char *phrases)
{
    for (; !scan_accept(at, phrases); phrases++)
        if ((phrases = strchr(phrases, '|')) == NULL)
            return false;
    return true;
}

static int bracket_step(char c)
{
    return (c == '(' || c == '[' || c == '{') - (c == ')' || c == ']' || c == '}');
}

static const char *next_outside_quotes(const char *at)
{
    const char *closing = *at == '"' ? lexer_closing_quote(at) : NULL;
    return (closing != NULL ? closing : at) + 1;
}

const char *scan_after_piece(const char *at)
{
    const char *end = next_outside_quotes(at);
    while (scan_is_in_word(*at) && scan_is_in_word(*end))
        end++;
    return end;
}

const char *scan_find(const char *at, const char *phrases)
{
    int64_t depth = 0;
    for (bool in_word = false; *at != '\0'; at = next_outside_quotes(at)) {
        const char *ahead = at;
        if (depth == 0 && *at != ' ' && !(in_word && scan_is_letter(*at)) &&
            scan_accept_any(&ahead, phrases))
            return at;
        depth += bracket_step(*at);
        in_word = scan_is_in_word(*at);
    }
    return NULL;
}

const char *scan_closing(const char *opening)
{
    int64_t depth = 0;
    for (const char *at = opening; *at != '\0'; at = next_outside_quotes(at))
        if ((depth += bracket_step(*at)) <= 0)
            return at > opening ? at : NULL;
    return NULL;
}

const char *scan_copy(const paste_reader *r, const char *start, const char *end)
{
    while (start < end && (*start == ' ' || *start == '\t'))
        start++;
    while (end > start && (end[-1] == ' ' || end[-1] == '\t'))
        end--;
    return pool_text(r->pool, start, (size_t)(end - start));
}

const char *scan_bracketed(const paste_reader *r, const char **at)
{
    const char *opening = *at;
    const char *closing = scan_closing(opening);
    if (closing == NULL)
        return NULL;
    *at = scan_spaces(closing + 1);
    return scan_copy(r, opening + 1, closing);
}

const char *scan_unwrap(const paste_reader *r, const char *string)
{
    const char *at = scan_spaces(string);
    const char *inside = *at == '(' ? scan_bracketed(r, &at) : NULL;
    return inside != NULL && *at == '\0' ? inside : scan_copy(r, string, string + strlen(string));
}

size_t scan_name(const char *at)
{
    size_t length = 0;
    while (!scan_is_digit(*at) && scan_is_in_word(at[length]))
        length++;
    return length;
}

bool scan_is_name(const char *string)
{
    return *string != '\0' && string[scan_name(string)] == '\0';
}

/* False if it is too long to be a name. */
static bool copy_name(char out[BOUND_NAME_BYTES + 1], const char *at, size_t length)
{
    if (length > BOUND_NAME_BYTES)
        return false;
    memcpy(out, at, length);
    out[length] = '\0';
    return true;
}

bool scan_is_taken(const paste_reader *r, const char *name, size_t length)
{
    char word[BOUND_NAME_BYTES + 1];
    return copy_name(word, name, length) &&
           (state_has_variable(r->state, word) || map_get(&r->state->terms, word) != NULL);
}

text_list scan_items(const paste_reader *r, const char *list)
{
    text_list items = {0};
    for (const char *comma = NULL; (comma = scan_find(list, ",")) != NULL; list = comma + 1)
        LIST_ADD(r->pool, items, scan_copy(r, list, comma));
    LIST_ADD(r->pool, items, scan_copy(r, list, list + strlen(list)));
    return items;
}

const char *scan_assigned(const char *at)
{
    const size_t length = scan_name(at);
    at = scan_spaces(at + length);
    return length > 0 && at[0] == '=' && at[1] != '=' ? scan_spaces(at + 1) : NULL;
}

void scan_skip_words(const paste_reader *r, const char **at, const char *phrases)
{
    while (!scan_is_taken(r, *at, scan_name(*at)) && scan_accept_any(at, phrases))
        continue;
}

size_t scan_list_length(const paste_reader *r, const char *at)
{
    char name[BOUND_NAME_BYTES + 1];
    if (!copy_name(name, at, scan_name(at)))
        return 0;
    const symbol *named = state_find(r->state, name);
    return named != NULL && named->value.kind == VALUE_LIST &&
                   state_definition(r->state, name) == NULL
               ? named->value.body->count
               : 0;
}

bool scan_is_curve(const paste_reader *r, const char *at)
{
    return scan_list_length(r, at) == CURVE_COEFFICIENTS;
}

const char *scan_keep(const paste_reader *r, text *written)
{
    const char *kept = pool_text(r->pool, text_view(written), written->length);
    text_clear(written);
    return kept;
}
