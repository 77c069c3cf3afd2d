/* The order of a point. */
#include "arith/valuation.h"
#include "explain/groups.h"

enum { MAZUR_BOUND = 12 };

void tell_cutting(speaker *w, const char *name, const group_point *P, mpz_srcptr multiple,
                  integer_list primes)
{
    EACH (mpz_srcptr, q, primes) {
        for (bool is_cut = true; is_cut && mpz_divisible_p(multiple, *q);) {
            mpz_srcptr part = z_quotient(w, multiple, *q);
            const group_point *reached = multiple_of(w, part, P);
            is_cut = reached->is_zero;
            tell(w, "Try $%s/%s = %s$: $%s = %s$. ", number(w, multiple), number(w, *q),
                 number(w, part), times_text(w, part, name), point_text(w, reached));
            if (is_cut)
                tell(w, "So the order divides %s.", number(w, part));
            else
                tell(w, "That is not $O$, so this factor %s must stay.", number(w, *q));
            conclude_multiple(w, name, part, P);
            multiple = is_cut ? part : multiple;
        }
    }
    tell(w, "We have $%s = O$, and no prime can be taken out of %s. So the order of $%s$ is %s.",
         times_text(w, multiple, name), number(w, multiple), name, number(w, multiple));
    conclude_multiple(w, name, multiple, P);
}

static void open_lagrange(speaker *w)
{
    tell(w, "Add up all $N$ points of the group. Then add $P$ to each of them, which only shuffles "
            "them, and add them up again. The total is the same, and yet it has grown by $N·P$. So "
            "$N·P = O$.");
    conclude(w, "Lagrange's theorem", NULL);
    tell(w, "The multiples of $P$ return to $O$ first at its order, and then repeat. So the "
            "multiples that are $O$ are those that the order divides, and $N$ is one of them.");
    conclude(w, "Definition", NULL);
}

static void open_order_mod_prime(speaker *w)
{
    const group_at_prime *prime = w->at.group.prime;
    const group_point *P = point_of(w, w->at.group.task->P);
    tell(w, "Mod %s the group has $N = %s$ points.", the_prime(w),
         factored_text(w, prime->order, prime->order_primes));
    conclude(w, "Group law", open_order_at_prime);
    tell(w,
         "The order of $P = %s$ is the least $m ≥ 1$ with $m·P = O$. It divides $N$. So start from "
         "%s, and take out one prime after another for as long as the multiple stays $O$.",
         point_text(w, P), number(w, prime->order));
    conclude(w, "Lagrange's theorem", open_lagrange);
    tell_cutting(w, "P", P, prime->order, prime->order_primes);
}

/* m·P lies above O and has no coordinates, but (m − 1)·P and −P have, and differ by it. */
static void open_lifted_order(speaker *w)
{
    const group_at_prime *prime = w->at.group.prime;
    const char *order = number(w, prime->point_order);
    focus_on_curve(w, w->at.group.coefficients, z_power(w, prime->k));
    const group_point *P = point_of(w, w->at.group.task->P);
    mpz_srcptr before = z_sub(w, prime->point_order, z_of(w, 1));
    const group_point *last = multiple_of(w, before, P);
    const group_point *negative = negative_of(w, P);
    tell(w,
         "The multiple $%sP$ is $O$ exactly if $%s$ is $−P$. Mod $%s$ we have $P = %s$, $%s = %s$ "
         "and $−P = %s$.",
         order, times_text(w, before, "P"), power(w, prime->k), point_text(w, P),
         times_text(w, before, "P"), point_text(w, last), point_text(w, negative));
    conclude_multiple(w, "P", before, P);
    if (group_point_equal(last, negative)) {
        tell(w, "They are equal, so the order is still %s.", order);
        conclude_plainly(w);
        return;
    }
    const int64_t in_x = valuation(mpq_numref(q_sub(w, last->x, negative->x)), prime->p);
    const int64_t in_y = valuation(mpq_numref(q_sub(w, last->y, negative->y)), prime->p);
    const int64_t e = in_x < in_y ? in_x : in_y;
    const int64_t gained =
        valuation(z_quotient(w, prime->lifted_order, prime->point_order), prime->p);
    tell(w,
         "They agree mod $%s$, but not mod $%s$. So $%sP$ is $O$ only mod $%s$. Each time that "
         "such a point is multiplied by %s, it becomes $O$ modulo one more power of %s. ",
         power(w, e), power(w, e + 1), order, power(w, e), the_prime(w), the_prime(w));
    if (gained != prime->k - e)
        tell(w, "The first doubling of a point that is $O$ only mod 2 may gain more, and here it "
                "does. ");
    tell(w, "So the order mod $%s$ is $%s·%s = %s$.", power(w, prime->k), order, power(w, gained),
         number(w, prime->lifted_order));
    conclude(w, "Points above O", NULL);
}

static void conclude_prime_power(speaker *w, const group_at_prime *prime)
{
    focus_on_prime(w, prime);
    tell(w, "Mod %s the point is $%s$, and has the order %s.", the_prime(w),
         point_text(w, point_of(w, w->at.group.task->P)), number(w, prime->point_order));
    conclude(w, "Lagrange's theorem", open_order_mod_prime);
    if (prime->k == 1)
        return;
    tell(w, "Mod $%s$ the order can only gain factors of %s. There it is %s.", power(w, prime->k),
         the_prime(w), number(w, prime->lifted_order));
    conclude(w, "Points above O", open_lifted_order);
}

static bool has_whole_coefficients(const speaker *w)
{
    EACH (value, a, w->at.group.coefficients)
        if (!value_is_integer(*a))
            return false;
    return true;
}

static void tell_rational_order(speaker *w, const group_point *P)
{
    tell(w,
         "The order of $P = %s$ is the least $m ≥ 1$ with $m·P = O$, if there is one. Over the "
         "rationals, a point of finite order has an order of at most 12. So a few multiples settle "
         "it.",
         point_text(w, P));
    conclude(w, "Mazur's theorem", NULL);
    const group_point *reached = P;
    for (int64_t m = 1; !reached->is_zero; m++) {
        if (has_whole_coefficients(w) && !mpz_divisible_p(z_of(w, 4), mpq_denref(reached->x))) {
            tell(w,
                 "The coefficients are integers. Then a point of finite order has an integer as "
                 "$4x$, and so have its multiples. But $%s$ has $x = %s$. So the order is "
                 "infinite, which is written as 0.",
                 times_text(w, z_of(w, m), "P"), fraction(w, reached->x));
            conclude(w, "Nagell-Lutz theorem", NULL);
            return;
        }
        if (m == MAZUR_BOUND) {
            tell(w, "None of these is $O$. So the order is infinite, which is written as 0.");
            conclude(w, "Mazur's theorem", NULL);
            return;
        }
        const group_point *before = reached;
        reached = sum_of(w, before, P);
        tell(w, "$%sP = %s + P = %s$.", small(w, m + 1), times_text(w, z_of(w, m), "P"),
             point_text(w, reached));
        if (reached->is_zero)
            tell(w, " This is the first multiple that is $O$, so the order is %s.",
                 small(w, m + 1));
        conclude_sum(w, open_sum, before, P);
    }
}

void open_point_order(speaker *w)
{
    const group_task *t = w->at.group.task;
    const group_point *P = point_of(w, t->P);
    if (P->is_zero || mpz_cmp_ui(t->n, 1) == 0) {
        tell(w, "The order of a point is the least $m ≥ 1$ for which $m$ times the point is $O$. "
                "For $O$ itself that is 1.");
        conclude(w, "Definition", NULL);
    } else if (is_over_rationals(w)) {
        tell_rational_order(w, P);
    } else if (mpz_cmp(t->primes.items[0].p, t->n) == 0) {
        focus_on_prime(w, t->primes.items);
        open_order_mod_prime(w);
    } else {
        integer_list orders = {0};
        EACH (group_at_prime, prime, t->primes) {
            conclude_prime_power(w, prime);
            LIST_ADD(w->pool, orders, prime->lifted_order);
        }
        if (orders.count == 1)
            return;
        tell(w,
             "A multiple is $O$ mod %s exactly if it is $O$ modulo each of these. So the order is "
             "the least common multiple of %s, which is %s.",
             number(w, t->n), joined(w, orders, " and "), number(w, z_common_multiple(w, orders)));
        conclude(w, "Chinese remainder theorem", NULL);
    }
}
