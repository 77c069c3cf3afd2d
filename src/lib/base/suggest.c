#include "base/suggest.h"

#include <stdbool.h>
#include <stdio.h>
#include <string.h>

#include "base/bounds.h"
#include "base/text.h"

static bool alike(char a, char b)
{
    return ascii_lower(a) == ascii_lower(b);
}

static size_t least(size_t a, size_t b)
{
    return a < b ? a : b;
}

/* Insertions, deletions, replacements and swaps of neighbours, ignoring letter case. */
static size_t edit_distance(const char *a, size_t m, const char *b, size_t n)
{
    size_t rows[3][BOUND_NAME_BYTES + 1] = {{0}};
    for (size_t i = 0; i <= m; i++) {
        size_t *row = rows[i % 3];
        const size_t *above = rows[(i + 2) % 3];
        const size_t *two_above = rows[(i + 1) % 3];
        for (size_t j = 0; j <= n; j++) {
            if (i == 0 || j == 0) {
                row[j] = i + j;
                continue;
            }
            row[j] =
                least(least(above[j], row[j - 1]) + 1, above[j - 1] + !alike(a[i - 1], b[j - 1]));
            if (i > 1 && j > 1 && alike(a[i - 1], b[j - 2]) && alike(a[i - 2], b[j - 1]))
                row[j] = least(row[j], two_above[j - 2] + 1);
        }
    }
    return rows[m % 3][n];
}

void suggestion_offer(suggestion *s, const char *candidate)
{
    const size_t m = strlen(s->typed);
    const size_t n = strlen(candidate);
    const size_t allowed = m < 3 ? 0 : m < 6 ? 1 : 2;
    if (m > BOUND_NAME_BYTES || n > BOUND_NAME_BYTES || m > n + allowed || n > m + allowed)
        return;

    const size_t distance = edit_distance(s->typed, m, candidate, n);
    if (distance <= allowed && (s->best == NULL || distance < s->distance)) {
        s->best = candidate;
        s->distance = distance;
    }
}

void suggestion_offer_before_number(suggestion *s, const char *word)
{
    const size_t length = strlen(word);
    const size_t typed = strlen(s->typed);
    if (length < typed && strspn(s->typed + length, "0123456789") == typed - length &&
        is_same_word(s->typed, length, word))
        *s = (suggestion){.typed = s->typed, .best = word, .lacks_space = true};
}

phrase suggestion_phrase(const suggestion *s, const char *otherwise)
{
    phrase result;
    if (s->lacks_space)
        snprintf(result.text, sizeof result.text, "; did you mean %s %s, with a space?", s->best,
                 s->typed + strlen(s->best));
    else if (s->best != NULL)
        snprintf(result.text, sizeof result.text, "; did you mean %s?", s->best);
    else
        snprintf(result.text, sizeof result.text, "%s", otherwise);
    return result;
}
