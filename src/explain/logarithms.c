/* A logarithm, by the method of Pohlig and Hellman. It is known already, and so is each digit. */
#include "arith/valuation.h"
#include "explain/groups.h"

static const char METHOD[] = "Pohlig-Hellman";

/* Below, w->at.n is a prime that divides the order of P. A place is a power of it. */
static mpz_srcptr order_of_base(const speaker *w)
{
    return w->at.group.prime->point_order;
}

static mpz_srcptr digit_at(const speaker *w, mpz_srcptr place)
{
    return z_mod(w, z_quotient(w, w->at.group.task->number, place), w->at.n);
}

static const group_point *small_base(const speaker *w)
{
    return multiple_of(w, z_quotient(w, order_of_base(w), w->at.n),
                       point_of(w, w->at.group.task->P));
}

static void open_digit(speaker *w)
{
    const group_task *t = w->at.group.task;
    mpz_srcptr place = w->at.group.times;
    mpz_srcptr known = z_mod(w, t->number, place);
    mpz_srcptr times = z_quotient(w, order_of_base(w), z_mul(w, place, w->at.n));
    const group_point *rest = point_of(w, t->Q);
    const char *name = mpz_sgn(known) != 0 ? "Q₂" : "Q";
    if (mpz_sgn(known) != 0) {
        const group_point *part = multiple_of(w, known, point_of(w, t->P));
        tell(w, "The known part is $%s = %s$.", times_text(w, known, "P"), point_text(w, part));
        conclude_multiple(w, "P", known, point_of(w, t->P));
        const group_point *whole = rest;
        rest = sum_of(w, whole, negative_of(w, part));
        tell(w, "That leaves $Q₂ = Q − %s = %s$.", times_text(w, known, "P"), point_text(w, rest));
        conclude_sum(w, open_difference, whole, part);
    }
    tell(w, "$Q₁ = %s = %s$.", times_text(w, times, name),
         point_text(w, multiple_of(w, times, rest)));
    conclude_multiple(w, name, times, rest);
    tell(w, "A search finds that $Q₁ = %s·P₁$.", number(w, digit_at(w, place)));
    conclude_digit_search(w, small_base(w), digit_at(w, place));
}

static void conclude_digit(speaker *w, mpz_srcptr place, const group_point *base)
{
    mpz_srcptr known = z_mod(w, w->at.group.task->number, place);
    mpz_srcptr next = z_mul(w, place, w->at.n);
    mpz_srcptr digit = digit_at(w, place);
    const char *times = number(w, z_quotient(w, order_of_base(w), next));
    const bool is_first = mpz_cmp_ui(place, 1) == 0;
    if (is_first)
        tell(w, "Multiply $Q = n·P$ by %s. That gives $Q₁ = n·P₁$, where only $n$ mod %s matters.",
             times, number(w, w->at.n));
    else
        tell(w,
             "So $n = %s + %s·t$ for some $t$, and $Q − %s·P = t·%sP$. Multiply this by $%s/%s = "
             "%s$. That gives $Q₁ = t·P₁$.",
             number(w, known), number(w, place), number(w, known), number(w, place),
             number(w, order_of_base(w)), number(w, next), times);
    tell(w, " Here $Q₁ = %s$, which is $%s·P₁$. So ", point_text(w, multiple_of(w, digit, base)),
         number(w, digit));
    if (is_first)
        tell(w, "$n ≡ %s$", number(w, digit));
    else
        tell(w, "$n ≡ %s + %s·%s = %s$", number(w, known), number(w, place), number(w, digit),
             number(w, z_mod(w, w->at.group.task->number, next)));
    tell(w, " mod %s.", number(w, next));
    conclude(w, METHOD, open_digit)->at.group.times = place;
}

static void open_prime_part(speaker *w)
{
    mpz_srcptr q = w->at.n;
    mpz_srcptr times = z_quotient(w, order_of_base(w), q);
    const group_point *base = small_base(w);
    w->at.group.name = "P₁";
    w->at.group.other_name = "Q₁";
    tell(w, "As $%s/%s = %s$, the point $P₁ = %s = %s$ has the order %s.",
         number(w, order_of_base(w)), number(w, q), number(w, times), times_text(w, times, "P"),
         point_text(w, base), number(w, q));
    conclude_multiple(w, "P", times, point_of(w, w->at.group.task->P));
    for (mpz_srcptr place = z_of(w, 1); mpz_divisible_p(times, place); place = z_mul(w, place, q))
        conclude_digit(w, place, base);
}

/* The power of a prime in the order of P. */
static mpz_srcptr part_of_order(const speaker *w, mpz_srcptr q)
{
    speaker at_q = {.pool = w->pool, .at.p = q};
    return z_power(&at_q, valuation(order_of_base(w), q));
}

static void open_remainders(speaker *w)
{
    integer_list parts = {0};
    EACH (mpz_srcptr, q, w->at.group.prime->order_primes)
        LIST_ADD(w->pool, parts, part_of_order(w, *q));
    tell_remainders(w, "n", "t", w->at.group.task->number, parts);
}

static void tell_prime_parts(speaker *w)
{
    mpz_srcptr n = w->at.group.task->number;
    size_t parts = 0;
    EACH (mpz_srcptr, q, w->at.group.prime->order_primes) {
        mpz_srcptr part = part_of_order(w, *q);
        if (mpz_cmp_ui(part, 1) == 0)
            continue;
        tell(w,
             "Multiply both points by %s, so that a search among only %s multiples finds $n$ mod "
             "%s.",
             number(w, z_quotient(w, order_of_base(w), *q)), number(w, *q), number(w, *q));
        if (mpz_cmp(part, *q) != 0)
            tell(w, " Each further factor %s takes one more such search.", number(w, *q));
        tell(w, " This gives $n ≡ %s$ mod %s.", number(w, z_mod(w, n, part)), number(w, part));
        conclude(w, METHOD, open_prime_part)->at.n = *q;
        parts++;
    }
    if (parts > 1) {
        tell(w, "The only number below %s with these remainders is $n = %s$.",
             number(w, order_of_base(w)), number(w, n));
        conclude(w, "Chinese remainder theorem", open_remainders);
    }
}

static bool is_among(mpz_srcptr n, integer_list list)
{
    EACH (mpz_srcptr, item, list)
        if (mpz_cmp(*item, n) == 0)
            return true;
    return false;
}

static void tell_logarithm_mod_prime(speaker *w, const group_point *P)
{
    const group_at_prime *prime = w->at.group.task->primes.items;
    mpz_srcptr n = w->at.group.task->number;
    const bool is_prime = is_among(prime->point_order, prime->order_primes);
    focus_on_prime(w, prime);
    tell(w, "The multiples of $P$ repeat after its order, which is %s$%s$. So ",
         is_prime ? "the prime " : "", factored_text(w, prime->point_order, prime->order_primes));
    tell(w, "%s",
         is_prime ? "$n$ is below that."
                  : "$n$ is below that, and it is enough to find it modulo each prime power.");
    conclude(w, "Logarithm", open_point_order);
    if (!is_prime) {
        tell_prime_parts(w);
        return;
    }
    w->at.n = prime->point_order;
    w->at.group.name = "P";
    w->at.group.other_name = "Q";
    tell(w, "A search among these multiples finds $n = %s$.", number(w, n));
    conclude_digit_search(w, P, n);
}

/* The same question mod one prime of a composite modulus. */
static void conclude_reduced(speaker *w, const group_task *t, const group_at_prime *prime)
{
    group_at_prime *alone = pool_copy(w->pool, prime, sizeof *prime);
    alone->k = 1;
    group_task *reduced = pool_copy(w->pool, t, sizeof *t);
    reduced->n = prime->p;
    reduced->number = z_mod(w, t->number, prime->point_order);
    reduced->primes.items = alone;
    reduced->primes.count = 1;
    const situation whole = w->at;
    w->at.group.task = reduced;
    focus_on_prime(w, alone);
    tell(w, "Mod %s the point $P$ has the order %s, and the logarithm there gives $n ≡ %s$ mod %s.",
         the_prime(w), number(w, prime->point_order), number(w, reduced->number),
         number(w, prime->point_order));
    conclude(w, "Logarithm", open_logarithm);
    w->at = whole;
}

static void tell_logarithm_mod_composite(speaker *w, const group_task *t)
{
    integer_list plain = {0};
    integer_list lifted = {0};
    EACH (group_at_prime, prime, t->primes) {
        LIST_ADD(w->pool, plain, prime->point_order);
        LIST_ADD(w->pool, lifted, prime->lifted_order);
    }
    mpz_srcptr period = z_common_multiple(w, plain);
    mpz_srcptr order = z_common_multiple(w, lifted);
    tell(w,
         "The multiples of $P$ repeat after its order, which is %s. So $n$ is below that, and it "
         "must fit modulo each prime of %s.",
         number(w, order), number(w, t->n));
    conclude(w, "Logarithm", open_point_order);
    EACH (group_at_prime, prime, t->primes)
        conclude_reduced(w, t, prime);
    if (mpz_cmp(period, order) == 0) {
        tell(w, "The only number below %s that fits is $n = %s$.", number(w, order),
             number(w, t->number));
        conclude(w, "Chinese remainder theorem", NULL);
        return;
    }
    const char *known = number(w, z_mod(w, t->number, period));
    tell(w,
         "So $n = %s + %s·t$, and $Q − %s·P = t·%sP$. Both sides lie above $O$, where the digits "
         "of $t$ can be read off one power of a prime at a time. By hand, try each $t$ below %s. "
         "The one that fits is %s, which gives $n = %s$.",
         known, number(w, period), known, number(w, period),
         number(w, z_quotient(w, order, period)), number(w, z_quotient(w, t->number, period)),
         number(w, t->number));
    conclude(w, "Points above O", NULL);
}

void open_logarithm(speaker *w)
{
    const group_task *t = w->at.group.task;
    const group_point *P = point_of(w, t->P);
    const group_point *Q = point_of(w, t->Q);
    tell(w, "We want the least $n ≥ 0$ with $n·P = Q$, for $P = %s$ and $Q = %s$. ",
         point_text(w, P), point_text(w, Q));
    if (mpz_sgn(t->number) == 0) {
        tell(w, "As $0·P = O$, that is 0.");
        conclude(w, "Logarithm", NULL);
        return;
    }
    if (t->primes.count == 1 && t->primes.items[0].k == 1) {
        tell_logarithm_mod_prime(w, P);
    } else if (!is_over_rationals(w)) {
        tell_logarithm_mod_composite(w, t);
    } else {
        tell(w,
             "The multiples of $P$ below its order are all different, and %s is below it. So no "
             "smaller $n$ fits, if that one does.",
             number(w, t->number));
        conclude(w, "Logarithm", open_point_order);
    }
    tell(w, "As a check, $%s = %s$, which is $Q$.", times_text(w, t->number, "P"),
         point_text(w, Q));
    conclude_multiple(w, "P", t->number, P);
}
