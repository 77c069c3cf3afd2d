/* The order of the group, from the counts of solutions. */
#include "explain/groups.h"

enum { LISTED_PRIMES = 30 };

static void focus_on_equation(speaker *w, mpz_srcptr p)
{
    integer_list coefficients = {0};
    for (size_t i = 0; i < CURVE_COEFFICIENTS; i++)
        LIST_ADD(w->pool, coefficients, mpq_numref(q_coefficient(w, i)));
    w->at.equation = equation_of(w, coefficients);
    w->at.p = p;
    w->at.k = 1;
}

void focus_on_prime(speaker *w, const group_at_prime *prime)
{
    focus_on_curve(w, w->at.group.coefficients, prime->p);
    focus_on_equation(w, prime->p);
    w->at.group.prime = prime;
}

static bool is_singular_at(const speaker *w, mpz_srcptr x, mpz_srcptr y)
{
    const jet at = equation_at(w, x, y);
    return mpz_divisible_p(at.F, w->at.p) && mpz_divisible_p(at.F_x, w->at.p) &&
           mpz_divisible_p(at.F_y, w->at.p);
}

/* Needs bad reduction. Above 3 the point has 12x + b₂ ≡ −c₆/c₄ at a node, and 0 at a cusp. */
static const char *singular_point(const speaker *w, const curve *E)
{
    mpz_srcptr x = z_of(w, 0);
    mpz_srcptr y = x;
    if (mpz_cmp_ui(w->at.p, 3) <= 0) {
        for (int64_t i = 1; !is_singular_at(w, x, y); i++) {
            x = z_of(w, i / 3);
            y = z_of(w, i % 3);
        }
    } else {
        mpz_srcptr a1 = E->a[CURVE_A1];
        mpz_srcptr b2 = z_add(w, z_mul(w, a1, a1), z_scale(w, E->a[CURVE_A2], 4));
        mpz_srcptr gap = mpz_divisible_p(E->c4, w->at.p) ? x : z_ratio(w, E->c6, E->c4);
        x = z_ratio(w, z_add(w, b2, gap), z_of(w, -12));
        y = z_ratio(w, z_add(w, z_mul(w, a1, x), E->a[CURVE_A3]), z_of(w, -2));
    }
    return pool_format(w->pool, "(%s, %s)", number(w, x), number(w, y));
}

static void open_members(speaker *w)
{
    tell(w, "A line meets a cubic in three points, so two points give a third. But a vertical line "
            "has only two solutions on it. So one point $O$ is added, which lies on all vertical "
            "lines. It has no coordinates, and a count of solutions leaves it out.");
    conclude(w, "Group law", NULL);
    if (curve_reduction(curve_of(w, w->at.equation), w->at.p) == REDUCTION_GOOD)
        tell(w, "A solution is singular if both partial derivatives vanish there, and then the "
                "prime divides the discriminant. So here every solution has a tangent, and can be "
                "added to itself too.");
    else
        tell(w, "At the singular point both partial derivatives vanish, so the slope of a tangent "
                "would be $0/0$. Every line through it meets the curve twice there, so a line "
                "through two smooth points never passes through it. The smooth points can "
                "therefore be added among themselves. A cubic has at most one singular point.");
    conclude(w, "Group law", NULL);
}

/* From the solutions over a field to its group. */
static void conclude_members(speaker *w, mpz_srcptr solutions, mpz_srcptr order)
{
    const curve *E = curve_of(w, w->at.equation);
    const reduction_type type = curve_reduction(E, w->at.p);
    tell_discriminant(w);
    if (type == REDUCTION_GOOD)
        tell(w,
             ", which %s does not divide. So every solution is smooth, and belongs to the group. "
             "With the point at infinity $O$, that makes $%s + 1 = %s$.",
             the_prime(w), number(w, solutions), number(w, order));
    else
        tell(w,
             ", which %s divides. So one solution is singular: the %s $%s$. It has no single "
             "tangent, and is left out of the group. The point at infinity $O$ comes in, which "
             "makes $%s − 1 + 1 = %s$.",
             the_prime(w), reduction_names[type], singular_point(w, E), number(w, solutions),
             number(w, order));
    conclude(w, "Group law", open_members);
}

void open_order_at_prime(speaker *w)
{
    const group_at_prime *prime = w->at.group.prime;
    tell(w, "Mod %s the equation has %s.", the_prime(w), so_many(w, prime->solutions, "solution"));
    conclude(w, "Definition", open_points)->at.n = prime->solutions;
    conclude_members(w, prime->solutions, prime->order);
}

static void open_lifted_group(speaker *w)
{
    const int64_t k = w->at.group.prime->k;
    tell(w,
         "Take a smooth solution mod %s. One of the two partial derivatives is not 0 there. So the "
         "next digit in base %s of one coordinate is free, and fixes that of the other. Each "
         "further power of %s multiplies the solutions above it by %s.",
         the_prime(w), the_prime(w), the_prime(w), the_prime(w));
    conclude(w, "Lemma 10", NULL);
    tell(w,
         "To see what lies above $O$, use the coordinates $z = x/y$ and $w = 1/y$, in which $O$ is "
         "$(0, 0)$. Divided by $y³$, the equation reads $w = z³ + …$, where all other terms have a "
         "higher degree than $w$. Its derivative by $w$ is 1 at $(0, 0)$, so that is a smooth "
         "solution too. Above it lie $%s$ points mod $%s$, one for each $z$ that %s divides. They "
         "have no $x$ and $y$, so a count of solutions misses them.",
         power(w, k - 1), power(w, k), the_prime(w));
    conclude(w, "Lemma 10", NULL);
}

static mpz_srcptr lifted_order(const speaker *w, const group_at_prime *prime)
{
    return z_shift(w, prime->order, prime->k - 1);
}

static void open_order_at_power(speaker *w)
{
    const group_at_prime *prime = w->at.group.prime;
    open_order_at_prime(w);
    if (prime->k == 1)
        return;
    tell(w,
         "Above each point of this group mod %s, even above $O$, lie $%s$ points mod $%s$. That "
         "makes $%s·%s = %s$.",
         the_prime(w), power(w, prime->k - 1), power(w, prime->k), number(w, prime->order),
         power(w, prime->k - 1), number(w, lifted_order(w, prime)));
    if (mpz_cmp(prime->order, prime->solutions) == 0)
        tell(w, " The solutions above the singular point stay out, however many they are.");
    conclude(w, "Lemma 10", open_lifted_group);
}

static void open_mixed_points(speaker *w)
{
    tell(w, "Any remainders modulo the prime powers belong to exactly one remainder modulo their "
            "product. So a point is a free choice of one point for each prime power, and points "
            "are added modulo each on its own.");
    conclude(w, "Chinese remainder theorem", NULL);
    tell(w, "One may choose $O$ at one prime and a solution at another. Such a point has no $x$ "
            "and $y$, and it is not $O$ either. That is why the order is not the number of "
            "solutions plus 1. If a sum is such a point, the denominator of its slope shares a "
            "factor with the modulus.");
    conclude(w, "Group law", NULL);
}

static void tell_order_mod(speaker *w)
{
    const group_task *t = w->at.group.task;
    if (t->primes.count == 0) {
        tell(w, "Mod 1 all numbers are equal, so the group has only one point, its zero.");
        conclude(w, "Definition", NULL);
        return;
    }
    if (t->primes.count == 1) {
        focus_on_prime(w, t->primes.items);
        open_order_at_power(w);
        return;
    }
    integer_list primes = {0};
    EACH (group_at_prime, prime, t->primes)
        LIST_ADD(w->pool, primes, prime->p);
    const bool is_listed = primes.count <= LISTED_PRIMES;
    tell(w,
         "The modulus is $%s$. A point of the group is a choice of one point modulo each of its "
         "prime powers, so their orders multiply.",
         is_listed ? factored_text(w, t->n, primes) : number(w, t->n));
    conclude(w, "Chinese remainder theorem", open_mixed_points);
    integer_list orders = {0};
    EACH (group_at_prime, prime, t->primes) {
        focus_on_prime(w, prime);
        LIST_ADD(w->pool, orders, lifted_order(w, prime));
        const bool is_bad = mpz_cmp(prime->order, prime->solutions) == 0;
        tell(w, "Mod %s the equation has %s. %s the point at infinity, that is %s", the_prime(w),
             so_many(w, prime->solutions, "solution"),
             is_bad ? "Without the singular one, and with" : "With",
             so_many(w, prime->order, "point"));
        if (prime->k > 1)
            tell(w, ". Mod $%s$ there are $%s·%s = %s$", power(w, prime->k),
                 number(w, prime->order), power(w, prime->k - 1),
                 number(w, lifted_order(w, prime)));
        tell(w, ".");
        conclude(w, "Group law", open_order_at_power);
    }
    tell(w, "The product of these orders is $%s%s%s$.", is_listed ? joined(w, orders, "·") : "",
         is_listed ? " = " : "", number(w, t->number));
    conclude(w, "Chinese remainder theorem", NULL);
}

static void tell_order_over(speaker *w)
{
    const group_task *t = w->at.group.task;
    focus_on_equation(w, t->n);
    tell_steps(w, t->field_steps);
    const bool is_good = curve_reduction(curve_of(w, w->at.equation), t->n) == REDUCTION_GOOD;
    conclude_members(w, z_sub(w, t->number, z_of(w, is_good)), t->number);
}

void open_group_count(speaker *w)
{
    (w->at.group.task->degree > 0 ? tell_order_over : tell_order_mod)(w);
}
