#include "term/progression.h"

#include <inttypes.h>

void progression_write_name(text *out, char letter, int64_t r, const char *suffix)
{
    text_addf(out, "%c%" PRId64 "%s", letter, r, r > PROGRESSIONS_BUILT_IN ? suffix : "");
}

/* c·base^e, for c >= 1 and e >= 1. */
static void write_monomial(text *out, const mpz_t c, char base, int64_t e)
{
    if (mpz_cmp_ui(c, 1) != 0) {
        text_add_mpz(out, c, 10);
        text_add_char(out, '*');
    }
    text_add_char(out, base);
    if (e > 1)
        text_addf(out, "^%" PRId64, e);
}

/* The Eulerian number A(r, m) is the sum of (−1)^i·C(r + 1, i)·(m + 1 − i)^r over i <= m. */
static void eulerian_number(mpz_t out, uint64_t r, uint64_t m)
{
    mpz_t binomial, power;
    mpz_inits(binomial, power, NULL);
    mpz_set_ui(out, 0);
    for (uint64_t i = 0; i <= m; i++) {
        mpz_bin_uiui(binomial, r + 1, i);
        mpz_ui_pow_ui(power, m + 1 - i, r);
        (i % 2 == 0 ? mpz_addmul : mpz_submul)(out, binomial, power);
    }
    mpz_clears(binomial, power, NULL);
}

void progression_write_eulerian(text *out, int64_t r)
{
    mpz_t c;
    mpz_init(c);
    text_add(out, "(q) = q*(");
    for (int64_t e = r - 1; e > 0; e--) {
        eulerian_number(c, (uint64_t)r, (uint64_t)(r - 1 - e));
        write_monomial(out, c, 'q', e);
        text_add(out, " + ");
    }
    text_add(out, "1)");
    mpz_clear(c);
}

static void write_call(text *out, int64_t i, const char *suffix)
{
    if (i > 1)
        progression_write_name(out, 'E', i, suffix);
    text_add(out, i > 1 ? "(q)" : "q");
}

/* The summands C(r, i)·v^(r−i)·E_i with i of one parity, and E_r if r has the other. */
static void write_half(text *out, int64_t r, int64_t parity, const char *suffix)
{
    mpz_t c;
    mpz_init(c);
    text_add(out, "q^(t + 1)*(");
    for (int64_t i = parity; i <= r; i += 2) {
        text_add(out, i > parity ? " + " : "");
        mpz_bin_uiui(c, (uint64_t)r, (uint64_t)i);
        if (i < r)
            write_monomial(out, c, 'v', r - i);
        text_add(out, i > 0 && i < r ? "*" : "");
        if (i > 0)
            write_call(out, i, suffix);
    }
    text_add(out, r % 2 != parity ? ") + " : ")");
    if (r % 2 != parity)
        write_call(out, r, suffix);
    mpz_clear(c);
}

void progression_write_sum(text *out, int64_t r, const char *suffix)
{
    text_addf(out, "(q, t) = (plus -. minus) // (q -. 1)^%" PRId64 " where", r + 1);
    text_add(out, " v = (t + 1)*(q -. 1), plus = ");
    write_half(out, r, 0, suffix);
    text_add(out, ", minus = ");
    write_half(out, r, 1, suffix);
}
