/* The count modulo a large prime, as the order of a group. */
#include "arith/factored.h"
#include "explain/groups.h"
#include "trace/bsgs.h"

enum { SHOWN_ROWS = 6, TRIED_POINTS = 12 };

static mpz_srcptr cubic_at(const speaker *w, mpz_srcptr x)
{
    return z_residue(w, z_scale(w, equation_at(w, x, z_of(w, 0)).F, -1));
}

/* The point (dx, d²) on y² = x³ + Ad²x + Bd³, for d = x³ + Ax + B. */
typedef struct {
    mpz_srcptr x, d, A;
    const group_point *P;
    mpz_srcptr order; /* of that curve's group */
    bsgs_witness search;
} trial_point;

static mpz_srcptr z_unsigned(const speaker *w, uint64_t n)
{
    mp_limb_t limb = n;
    const mpz_t z = MPZ_ROINIT_N(&limb, n != 0);
    return pool_integer(w->pool, z);
}

/* Takes the first x from `x` on that is no root, and turns to the new curve. */
static trial_point sample_from(speaker *w, mpz_srcptr x)
{
    const mpz_srcptr *c = w->at.equation.items;
    mpz_srcptr p = w->at.p;
    trial_point s = {.x = x};
    while (mpz_sgn(s.d = cubic_at(w, s.x)) == 0)
        s.x = z_add(w, s.x, z_of(w, 1));
    mpz_srcptr square = z_residue(w, z_mul(w, s.d, s.d));
    group_point *P = point_in_pool(w->pool);
    mpq_set_z(P->x, z_residue(w, z_mul(w, s.d, s.x)));
    mpq_set_z(P->y, square);
    P->is_zero = false;
    s.P = P;
    s.A = z_residue(w, z_mul(w, c[X1], square));
    s.order =
        z_sub(w, z_add(w, p, z_of(w, 1)), z_scale(w, z_sub(w, p, w->at.n), mpz_jacobi(s.d, p)));
    value *a = pool_take(w->pool, CURVE_COEFFICIENTS, sizeof *a);
    a[CURVE_A1] = a[CURVE_A2] = a[CURVE_A3] = value_of_word(0);
    a[CURVE_A4] = value_keep(w->pool, value_of_integer(s.A));
    a[CURVE_A6] = value_keep(
        w->pool, value_of_integer(z_residue(w, z_mul(w, c[ONE], z_mul(w, square, s.d)))));
    focus_on_curve(w, (coefficient_list){a, CURVE_COEFFICIENTS}, p);
    return s;
}

static trial_point searched_sample(speaker *w)
{
    const mpz_srcptr *c = w->at.equation.items;
    const uint64_t p = mpz_get_ui(w->at.p);
    const bsgs_witness search = bsgs_search(mpz_fdiv_ui(c[X1], p), mpz_fdiv_ui(c[ONE], p), p);
    trial_point s = sample_from(w, z_unsigned(w, search.x));
    s.search = search;
    return s;
}

static const char *multiple_text(const speaker *w, const trial_point *s, mpz_srcptr n)
{
    return pool_format(w->pool, "$%s$", point_text(w, multiple_of(w, n, s->P)));
}

/* The ends of the Hasse interval. */
static mpz_srcptr hasse_end(const speaker *w, int sign)
{
    mpz_srcptr radius = z_sqrt(w, z_scale(w, w->at.p, 4));
    return z_add(w, z_add(w, w->at.p, z_of(w, 1)), z_scale(w, radius, sign));
}

/* What the known primes of the group's order prove of the order of P. */
typedef struct {
    integer_list primes;
    mpz_srcptr rest;    /* the part of the group's order that has not been factored */
    mpz_srcptr divisor; /* the order of rest·P, which divides that of P */
} witness;

static witness witness_of(const speaker *w, const trial_point *s, const factored *order)
{
    witness found = {.rest = order->rest.value != NULL ? order->rest.value : z_of(w, 1)};
    const group_point *R = multiple_of(w, found.rest, s->P);
    found.divisor = z_quotient(w, s->order, found.rest);
    EACH (prime_power, q, order->powers) {
        LIST_ADD(w->pool, found.primes, q->p);
        while (mpz_divisible_p(found.divisor, q->p) &&
               multiple_of(w, z_quotient(w, found.divisor, q->p), R)->is_zero)
            found.divisor = z_quotient(w, found.divisor, q->p);
    }
    return found;
}

static bool is_decisive(const speaker *w, const trial_point *s, const witness *found)
{
    return mpz_cmp(z_sub(w, s->order, found->divisor), hasse_end(w, -1)) < 0 &&
           mpz_cmp(z_add(w, s->order, found->divisor), hasse_end(w, 1)) > 0;
}

/* Tries points of the curve and of its twist. If none decides, the last one is left. */
static bool find_witness(speaker *w, trial_point *s, witness *found)
{
    factored orders[2];
    bool is_factored[2] = {false, false};
    mpz_srcptr x = z_of(w, 0);
    for (int i = 0; i < TRIED_POINTS; i++, x = z_add(w, s->x, z_of(w, 1))) {
        *s = sample_from(w, x);
        const bool is_twist = mpz_jacobi(s->d, w->at.p) < 0;
        if (!is_factored[is_twist])
            orders[is_twist] = factored_quickly(w->pool, s->order);
        is_factored[is_twist] = true;
        *found = witness_of(w, s, &orders[is_twist]);
        if (is_decisive(w, s, found))
            return true;
    }
    return false;
}

/* The group's order is `times`. */
static void open_witness(speaker *w)
{
    const trial_point s = {.P = w->at.group.P, .order = w->at.group.times};
    const factored order = factored_quickly(w->pool, s.order);
    const witness found = witness_of(w, &s, &order);
    const bool is_whole = order.rest.value == NULL;
    const char *name = is_whole ? "P" : "Q";
    const group_point *R = multiple_of(w, found.rest, s.P);
    mpz_srcptr known = z_quotient(w, s.order, found.rest);
    if (!is_whole) {
        tell(w,
             "The factor %s of the proposed order is hard to split into primes, so set it aside. "
             "Work with $Q = %s = %s$, whose order divides that of $P$.",
             number(w, found.rest), times_text(w, found.rest, "P"), point_text(w, R));
        conclude_multiple(w, "P", found.rest, s.P);
    }
    tell(w, "Start from $%s$. That multiple of $%s$ is $O$, so the order of $%s$ divides it.",
         factored_text(w, known, found.primes), name, name);
    conclude_multiple(w, name, known, R);
    tell_cutting(w, name, R, known, found.primes);
}

static void conclude_witness(speaker *w, const trial_point *s, const witness *found)
{
    const char *m = number(w, found->divisor);
    tell(w, "The order of $P$ is %s%s.", mpz_cmp_ui(found->rest, 1) > 0 ? "a multiple of " : "", m);
    group_focus *inner = &conclude(w, "Definition", open_witness)->at.group;
    inner->P = s->P;
    inner->times = s->order;
    tell(w,
         "The order of a point divides that of its group. The only multiple of %s in the interval "
         "is %s, for the next ones are %s and %s. So that is the order of the group, and this "
         "proof does not depend on how the number was found.",
         m, number(w, s->order), number(w, z_sub(w, s->order, found->divisor)),
         number(w, z_add(w, s->order, found->divisor)));
    conclude(w, "Lagrange's theorem", NULL);
}

static void conclude_sample(speaker *w, const trial_point *s)
{
    tell(w,
         "We need one point, and can get it without a square root. Take any $%s$ that is no root, "
         "say $%s = %s$, where the cubic has the value $d = %s$. Then $P = (%s·d, d²) = %s$ lies "
         "on the curve with the coefficients $A%s·d² ≡ %s$ and $B%s·d³$. At $d$ times any number, "
         "the new cubic is $d³$ times ours. If $d$ is a square, both curves therefore have equally "
         "many solutions. If it is not, squares and non-squares change places, and the new trace "
         "is $−a_p$.",
         x_name(w), x_name(w), number(w, s->x), number(w, s->d), number(w, s->x),
         point_text(w, s->P), marks(w), number(w, s->A), marks(w));
    conclude_plainly(w);
    conclude_character(w, s->d);
}

static void tell_multiples(speaker *w, const trial_point *s, mpz_srcptr first, mpz_srcptr stride,
                           uint64_t count)
{
    tell(w, "\n|multiple of $P$|point");
    for (uint64_t i = 0; i < count && i < SHOWN_ROWS; i++) {
        mpz_srcptr n = z_add(w, first, z_scale(w, stride, (int64_t)i));
        tell(w, "\n|%s|%s", number(w, n), multiple_text(w, s, n));
    }
    tell(w, "%s", count > SHOWN_ROWS ? "\n|$…$|" : "");
    conclude_plainly(w);
}

static void conclude_search(speaker *w, const trial_point *s)
{
    const bsgs_witness *b = &s->search;
    mpz_srcptr stride = z_unsigned(w, b->stride);
    mpz_srcptr leap = z_scale(w, stride, (int64_t)(2 * b->babies + 1));
    mpz_srcptr giant = z_sub(w, s->order, z_scale(w, stride, b->baby));
    mpz_srcptr baby = z_scale(w, stride, b->baby < 0 ? -b->baby : b->baby);
    tell(w,
         "This step only saves work, and by hand you may skip it and use all multiples of $P$. The "
         "cubic has %s mod $p$, as its common factor with $x^p − x$ shows. Each root gives a point "
         "that is its own negative, and the other points come in pairs. So the order is %s.",
         b->stride == 4    ? "three roots"
         : b->residue == 0 ? "one root"
                           : "no root",
         b->stride == 4    ? "a multiple of 4, as those points and $O$ form a group of 4"
         : b->residue == 0 ? "even"
                           : "odd");
    conclude_plainly(w);
    tell(w,
         "The baby steps are the first %s multiples of $%sP$. Any number of them would do, but "
         "about the square root of half the number of possible orders is quickest:",
         number(w, z_unsigned(w, b->babies)), number(w, stride));
    tell_multiples(w, s, stride, stride, b->babies);
    tell(w,
         "A giant step, with each baby step added or taken away, covers $2·%s + 1$ possible "
         "orders, which are %s apart. So the %s giant steps cross the interval in leaps of %s, and "
         "the first lies just far enough in to cover its lower end:",
         number(w, z_unsigned(w, b->babies)), number(w, stride),
         number(w, z_unsigned(w, b->giants)), number(w, leap));
    tell_multiples(w, s, z_sub(w, giant, z_scale(w, leap, b->giant)), leap, b->giants);
    tell(w,
         "Look for a giant step that is $O$, or that has the first coordinate of a baby step. Then "
         "the two are equal or opposite, and their difference or their sum is $O$. Here the giant "
         "step $%sP$ is %s",
         number(w, giant), multiple_text(w, s, giant));
    if (b->baby != 0)
        tell(w, ", and the baby step $%sP$ is %s, %s. So $%sP = O$", number(w, baby),
             multiple_text(w, s, baby), b->baby < 0 ? "the same point" : "its negative",
             number(w, s->order));
    tell(w,
         ". No other number in the interval matches. The order of a group sends each of its points "
         "to $O$, so the order is %s.",
         number(w, s->order));
    conclude_multiple(w, "P", s->order, s->P);
}

static void conclude_schoof(speaker *w, mpz_srcptr trace)
{
    tell(w,
         "The map $φ(x, y) = (x^p, y^p)$ satisfies $φ(φ(Q)) − a_p·φ(Q) + p·Q = O$ at every point "
         "$Q$. Trying this on the points of a small prime order gives $a_p$ modulo that prime. "
         "Once the product of such primes exceeds the length of the interval, only one trace fits. "
         "The PARI library did that work, and found $a_p = %s$.",
         number(w, trace));
    conclude(w, "Schoof's algorithm", NULL);
}

static trial_point conclude_searched(speaker *w)
{
    const trial_point s = searched_sample(w);
    conclude_sample(w, &s);
    conclude_search(w, &s);
    const factored order = factored_quickly(w->pool, s.order);
    const witness found = witness_of(w, &s, &order);
    if (is_decisive(w, &s, &found)) {
        tell(w, "One can check this without the search. ");
        conclude_witness(w, &s, &found);
    }
    return s;
}

static trial_point conclude_certified(speaker *w)
{
    trial_point s;
    witness found;
    const bool is_proved = find_witness(w, &s, &found);
    conclude_schoof(w, z_sub(w, w->at.p, w->at.n));
    conclude_sample(w, &s);
    if (is_proved) {
        conclude_witness(w, &s, &found);
        return s;
    }
    tell(w,
         "As a check, the order %s of that curve's group must send $P$ to $O$. It gives %s. That "
         "is no proof, which would need more of the prime factors of this order.",
         number(w, s.order), multiple_text(w, &s, s.order));
    conclude_multiple(w, "P", s.order, s.P);
    return s;
}

void open_group_order(speaker *w)
{
    mpz_srcptr trace = z_sub(w, w->at.p, w->at.n);
    mpz_srcptr centre = z_add(w, w->at.p, z_of(w, 1));
    tell(w,
         "Write the number of solutions as $p − a_p$; then $a_p$ is called the trace. With one "
         "more point $O$, at infinity, the solutions can be added, and form a group. Its order, "
         "the number of its points, is $p + 1 − a_p$. The trace is at most $2√p$ in size, so the "
         "order lies between %s and %s.",
         number(w, hasse_end(w, -1)), number(w, hasse_end(w, 1)));
    conclude(w, "Hasse's theorem", NULL);
    const trial_point s = mpz_fits_ulong_p(w->at.p) ? conclude_searched(w) : conclude_certified(w);
    const bool is_twist = mpz_jacobi(s.d, w->at.p) < 0;
    tell(w, "So $a_p = %s − %s = %s$, and there are $p − a_p = %s$ solutions.",
         number(w, is_twist ? s.order : centre), number(w, is_twist ? centre : s.order),
         number(w, trace), number(w, w->at.n));
    conclude_plainly(w);
}
