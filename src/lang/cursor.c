#include "lang/cursor.h"

#include <math.h>
#include <string.h>

#include "arith/prime.h"
#include "base/memory.h"
#include "lang/kinds.h"

enum { WORTH_SIEVING = 2000 };

static value end_of(const cursor *c, size_t which)
{
    return c->list.body->parts[which];
}

bool cursor_wants_primes(const state *s, const expr *list)
{
    return list->kind == EXPR_CALL && strcmp(list->name, "primes") == 0 &&
           !s->symbols[list->tag].is_defined && expr_count_children(list) == 1;
}

static double span_of(const cursor *c)
{
    const value length = value_length(c->list);
    const double span = value_real(length);
    value_drop(length);
    return span;
}

bool cursor_open(cursor *c, value list, bool only_primes, failure *f)
{
    *c = (cursor){.list = list, .only_primes = only_primes};
    const bool ok = only_primes
                        ? list.kind == VALUE_RANGE ||
                              FAIL(f, FAILURE_DOMAIN, "primes takes a range, as in primes(2..100)")
                        : check_list(list, "what a name runs through", f);
    if (!ok) {
        value_drop(list);
        return false;
    }
    const value high = only_primes ? end_of(c, RANGE_HIGH) : (value){0};
    if (high.kind == VALUE_WORD && high.word > 0 && span_of(c) > WORTH_SIEVING) {
        sieve_init(&c->sieve, (uint64_t)high.word);
        c->primes = memory_resize(NULL, SIEVE_SPAN / 4, sizeof *c->primes);
    }
    return true;
}

void cursor_close(cursor *c)
{
    value_drop(c->list);
    value_drop(c->last);
    sieve_clear(&c->sieve);
    free(c->primes);
}

static value next_sieved(cursor *c)
{
    const int64_t high = end_of(c, RANGE_HIGH).word;
    if (c->last.kind == VALUE_NONE) {
        const value low = end_of(c, RANGE_LOW);
        c->last = value_of_word(low.kind == VALUE_WORD && low.word > 0 ? low.word - 1 : 0);
    }
    while (c->index == c->prime_count && c->last.word < high) {
        const int64_t low = c->last.word + 1;
        c->last.word = high - low < SIEVE_SPAN ? high : low + SIEVE_SPAN - 1;
        c->prime_count = sieve_primes(c->primes, &c->sieve, (uint64_t)low, (uint64_t)c->last.word);
        c->index = 0;
    }
    return c->index < c->prime_count ? value_of_word((int64_t)c->primes[c->index++]) : (value){0};
}

static bool step_range(cursor *c, job *j)
{
    const bool is_first = c->last.kind == VALUE_NONE;
    number_view view;
    mpz_t next;
    mpz_init(next);
    mpz_sub_ui(next, value_integer(is_first ? end_of(c, RANGE_LOW) : c->last, &view), is_first);
    bool ok = true;
    if (c->only_primes && mpz_cmp(next, value_integer(end_of(c, RANGE_HIGH), &view)) < 0)
        ok = prime_next(next, next, j);
    else
        mpz_add_ui(next, next, 1);
    value_drop(c->last);
    c->last = value_take_integer(next);
    mpz_clear(next);
    return ok;
}

bool cursor_advance(value *out, cursor *c, job *j)
{
    *out = (value){0};
    if (c->list.kind == VALUE_LIST) {
        if (c->index < c->list.body->count)
            *out = value_share(c->list.body->parts[c->index++]);
    } else if (c->primes != NULL) {
        *out = next_sieved(c);
    } else if (!step_range(c, j)) {
        return false;
    } else if (value_compare(c->last, end_of(c, RANGE_HIGH)) <= 0) {
        *out = value_share(c->last);
    }
    return true;
}

double cursor_length(const cursor *c)
{
    if (!c->only_primes)
        return span_of(c);
    const double high = fmin(value_real(end_of(c, RANGE_HIGH)), 1e300);
    return high > 2 ? fmin(span_of(c), high) / log(high) : 0;
}

double cursor_progress(const cursor *c)
{
    if (c->list.kind == VALUE_LIST)
        return c->index > 0 ? (double)(c->index - 1) / span_of(c) : 0;
    if (c->last.kind == VALUE_NONE)
        return 0;
    const value at = c->primes != NULL && c->index > 0
                         ? value_of_word((int64_t)c->primes[c->index - 1])
                         : c->last;
    const value done = value_take_range(value_share(end_of(c, RANGE_LOW)), value_share(at));
    const value count = value_length(done);
    const double part = (value_real(count) - 1) / span_of(c);
    value_drop(count);
    value_drop(done);
    return part > 0 && part <= 1 ? part : 0;
}
