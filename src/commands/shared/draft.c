#include "commands/shared/draft.h"

#include <inttypes.h>
#include <stdlib.h>

#include "base/random.h"
#include "lift/lift.h"
#include "render/notation.h"
#include "trace/extension.h"

enum { LARGEST_COEFFICIENT = 20000 };

int64_t draft_between(draft *d, int64_t low, int64_t high)
{
    return low + (int64_t)random_below(d->dice, (uint64_t)(high - low + 1));
}

int64_t draft_prime(draft *d, int64_t choices)
{
    static const int64_t primes[] = {5, 7, 11, 13};
    return primes[draft_between(d, 0, choices - 1)];
}

/* Up to 4, it is prime to every p >= 5. */
static int64_t some_unit(draft *d, int64_t largest)
{
    const int64_t size = draft_between(d, 1, largest);
    return draft_between(d, 0, 1) == 0 ? size : -size;
}

int64_t small_power(int64_t p, int64_t e)
{
    return e == 0 ? 1 : p * small_power(p, e - 1);
}

int64_t small_residue(int64_t n, int64_t p)
{
    return (n % p + p) % p;
}

int64_t small_square_roots(int64_t n, int64_t p)
{
    int64_t roots = 0;
    for (int64_t y = 0; y < p; y++)
        roots += small_residue(y * y - n, p) == 0;
    return roots;
}

int64_t draft_delta(const draft *d)
{
    return 4 * d->A * d->A * d->A + 27 * d->B * d->B;
}

phrase small_phrase(int64_t n)
{
    return brief_format("%s%" PRId64, n < 0 ? "−" : "", n < 0 ? -n : n);
}

phrase small_power_phrase(int64_t p, int64_t e)
{
    return brief_format("%" PRId64 "%s", p, e == 1 ? "" : brief_raised((uint64_t)e).text);
}

static void release_curve(void *E)
{
    curve_clear(E);
}

static const curve *curve_of(const draft *d)
{
    curve *E = pool_take(d->pool, 1, sizeof *E);
    curve_init_short(E, pool_word(d->pool, d->A), pool_word(d->pool, d->B));
    pool_defer(d->pool, release_curve, E);
    return E;
}

local_data draft_local(const draft *d, int64_t p)
{
    local_data local;
    local_analyse(&local, d->pool, curve_of(d), pool_word(d->pool, p), INT32_MAX);
    return local;
}

int64_t draft_count(draft *d, question asked, int64_t p, int64_t k)
{
    const curve *E = curve_of(d);
    mpz_t count;
    mpz_init(count);
    if (!(asked == QUESTION_FIELD
              ? extension_count(count, E, pool_word(d->pool, p), k, NULL, d->job)
              : lift_value(count, E, pool_word(d->pool, p), k, d->job)))
        d->has_failed = true;
    const int64_t word = mpz_get_si(count);
    mpz_clear(count);
    return word;
}

int64_t draft_lift(draft *d, int64_t p, int64_t k)
{
    return draft_count(d, QUESTION_LIFT, p, k);
}

static bool is_handy(const draft *d)
{
    return llabs(d->A) <= LARGEST_COEFFICIENT && llabs(d->B) <= LARGEST_COEFFICIENT &&
           draft_delta(d) != 0;
}

bool draft_good(draft *d, int64_t n)
{
    d->A = draft_between(d, -6, 9);
    d->B = draft_between(d, -6, 9);
    return n == 1 ? draft_delta(d) != 0 : draft_delta(d) % n != 0;
}

/* (x − ρ)²(x + 2ρ), moved by a multiple of p^m. */
bool draft_node(draft *d, int64_t p, int64_t m)
{
    const int64_t rho = some_unit(d, m == 1 ? 4 : 2);
    d->A = -3 * rho * rho;
    d->B = 2 * rho * rho * rho + some_unit(d, 4) * small_power(p, m);
    if (m == 1) {
        d->A = small_residue(d->A, p) - p * draft_between(d, 0, 1);
        d->B = small_residue(d->B, p) - p * draft_between(d, -1, 1);
    }
    return is_handy(d);
}

bool draft_cusp(draft *d, int64_t p, int64_t row)
{
    static const int64_t least[][2] = {[1] = {1, 1}, {1, 2}, {2, 2}, {2, 3},
                                       {3, 4},       {3, 5}, {4, 5}};
    d->A = some_unit(d, 4) * small_power(p, least[row][0]);
    d->B = some_unit(d, 4) * small_power(p, least[row][1]);
    return is_handy(d);
}

void draft_ask(draft *d, const char *before, const char *after, phrase where, const char *end)
{
    put(&d->question, before);
    put_equation(&d->question, curve_keep(d->pool, curve_of(d)));
    say(&d->question, " %s%s%s", after, where.text, end);
}

void draft_ask_lift(draft *d, int64_t p, int64_t k)
{
    draft_ask(d, "How many solutions does ", "have mod ", small_power_phrase(p, k), "?");
    d->statement = pool_format(d->pool, "count mod %" PRId64 "^%" PRId64, p, k);
}

void draft_reason_by_table(draft *d, int64_t p)
{
    const canvas *c = &d->reasoning;
    say(c, "For x = 0, 1, …, %" PRId64 " the right side is ", p - 1);
    for (int64_t x = 0; x < p; x++)
        say(c, "%s%" PRId64, x > 0 ? ", " : "", small_residue((x * x + d->A) * x + d->B, p));
    say(c, " mod %" PRId64 ". Counting the square roots of each gives N = ", p);
    for (int64_t x = 0; x < p; x++)
        say(c, "%s%" PRId64, x > 0 ? " + " : "", small_square_roots((x * x + d->A) * x + d->B, p));
}

bool draft_conclude(draft *d, int64_t answer)
{
    say(&d->reasoning, " = %s.", small_phrase(answer).text);
    d->answer = value_of_word(answer);
    return true;
}
