#include "lang/quotes.h"

#include <stdbool.h>
#include <string.h>

#include "base/memory.h"
#include "base/text.h"

/* Languages pair these in every order, so any two that are both double or both single match. */
static const struct {
    const char *mark;
    bool is_double;
} quotes[] = {
    {"\"", true}, {"“", true},  {"”", true},  {"„", true},  {"«", true},
    {"»", true},  {"'", false}, {"‘", false}, {"’", false}, {"‚", false},
};

static size_t index_of(const char *at)
{
    size_t i = 0;
    while (i < LENGTH_OF(quotes) && !starts_with(at, quotes[i].mark))
        i++;
    return i;
}

size_t quote_length(const char *at)
{
    const size_t i = index_of(at);
    return i < LENGTH_OF(quotes) ? strlen(quotes[i].mark) : 0;
}

/* A straight quote prefers its twin, so that a name may have curly ones in it; but not a twin that
   starts a word, and so opens the name of a later statement. */
const char *quote_closing(const char *opening, const char *from)
{
    const size_t first = index_of(opening);
    const char *twin = quote_length(opening) == 1 ? strchr(from, *opening) : NULL;
    if ((twin != NULL && twin[-1] != ' ') || first == LENGTH_OF(quotes))
        return twin;
    for (; *from != '\0'; from++) {
        const size_t i = index_of(from);
        if (i < LENGTH_OF(quotes) && quotes[i].is_double == quotes[first].is_double)
            return from;
    }
    return NULL;
}
