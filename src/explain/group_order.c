/* The count modulo a large prime, as the order of a group. */
#include "explain/subjects.h"
#include "trace/bsgs.h"
#include "trace/point.h"

enum { SHOWN_ROWS = 6, TABLED_BITS = 66 };

static const char *point_text(const speaker *w, const point *P)
{
    return P->is_zero ? "$O$"
                      : pool_format(w->pool, "$(%s, %s)$", number(w, P->x), number(w, P->y));
}

static mpz_srcptr cubic_at(const speaker *w, mpz_srcptr x)
{
    return z_residue(w, z_scale(w, equation_at(w, x, z_of(w, 0)).F, -1));
}

static void clear_point(void *P)
{
    point_clear(P);
}

static point *new_point(const speaker *w)
{
    point *P = pool_take(w->pool, 1, sizeof *P);
    point_init(P);
    pool_defer(w->pool, clear_point, P);
    return P;
}

/* The point (dx, d²) on y² = x³ + Ad²x + Bd³, for d = x³ + Ax + B. */
typedef struct {
    mpz_srcptr x, d, A;
    point *P;
    mpz_srcptr order; /* of that curve's group */
    bsgs_witness search;
} trial_point;

static mpz_srcptr z_unsigned(const speaker *w, uint64_t n)
{
    mp_limb_t limb = n;
    const mpz_t z = MPZ_ROINIT_N(&limb, n != 0);
    return pool_integer(w->pool, z);
}

static trial_point sample_of(const speaker *w)
{
    const mpz_srcptr *c = w->at.equation.items;
    mpz_srcptr p = w->at.p;
    trial_point s = {.x = z_of(w, 0), .P = new_point(w)};
    if (mpz_fits_ulong_p(p)) {
        const uint64_t word = mpz_get_ui(p);
        s.search = bsgs_search(mpz_fdiv_ui(c[X1], word), mpz_fdiv_ui(c[ONE], word), word);
        s.x = z_unsigned(w, s.search.x);
    }
    while (mpz_sgn(s.d = cubic_at(w, s.x)) == 0)
        s.x = z_add(w, s.x, z_of(w, 1));
    mpz_set(s.P->x, z_residue(w, z_mul(w, s.d, s.x)));
    mpz_set(s.P->y, z_residue(w, z_mul(w, s.d, s.d)));
    s.P->is_zero = false;
    s.A = z_residue(w, z_mul(w, c[X1], s.P->y));
    s.order =
        z_sub(w, z_add(w, p, z_of(w, 1)), z_scale(w, z_sub(w, p, w->at.n), mpz_jacobi(s.d, p)));
    return s;
}

static const char *multiple_text(const speaker *w, const trial_point *s, mpz_srcptr n)
{
    point *Q = new_point(w);
    point_multiply(Q, s->P, n, s->A, w->at.p);
    return point_text(w, Q);
}

static void open_multiple(speaker *w)
{
    const trial_point s = sample_of(w);
    const size_t bits = mpz_sizeinbase(s.order, 2);
    tell(w,
         "To add $(x₁, y₁)$ and $(x₂, y₂)$, take the slope $z = (y₂ − y₁)/(x₂ − x₁)$ mod $p$, or "
         "for equal points the slope of the tangent, $z = (3x₁² + %s)/(2y₁)$. The sum has $x₃ = z² "
         "− x₁ − x₂$ and $y₃ = z(x₁ − x₃) − y₁$. The negative of $(x₁, y₁)$ is $(x₁, −y₁)$, and "
         "their sum is $O$.",
         number(w, s.A));
    conclude(w, "Definition", NULL);
    tell(w, "Double again and again, and add $P$ once more whenever the multiple is to be "
            "odd:\n|multiple|point");
    point *Q = new_point(w);
    mpz_srcptr n = z_of(w, 0);
    for (size_t bit = bits; bit-- > 0;) {
        point_add(Q, Q, s.A, w->at.p);
        if (mpz_tstbit(s.order, bit))
            point_add(Q, s.P, s.A, w->at.p);
        n = z_add(w, z_scale(w, n, 2), z_of(w, mpz_tstbit(s.order, bit)));
        if (bits <= TABLED_BITS || bit < 2 || bits - bit <= 2)
            tell(w, "\n|%s|%s", number(w, n), point_text(w, Q));
        else if (bit == 2)
            tell(w, "\n|$…$|");
    }
    conclude_plainly(w);
}

static void conclude_sample(speaker *w, const trial_point *s)
{
    tell(w,
         "We need one point, and can get it without a square root. Take any $%s$ that is no root, "
         "say $%s = %s$, where the cubic has the value $d = %s$. Then $P = (%s·d, d²) =$ %s lies "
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
    conclude(w, "Lagrange's theorem", open_multiple);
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

void open_group_order(speaker *w)
{
    const trial_point s = sample_of(w);
    mpz_srcptr trace = z_sub(w, w->at.p, w->at.n);
    mpz_srcptr centre = z_add(w, w->at.p, z_of(w, 1));
    const bool is_twist = mpz_jacobi(s.d, w->at.p) < 0;
    mpz_t radius;
    mpz_init(radius);
    mpz_sqrt(radius, z_scale(w, w->at.p, 4));
    tell(w,
         "Write the number of solutions as $p − a_p$; then $a_p$ is called the trace. With one "
         "more point $O$, at infinity, the solutions can be added, and form a group. Its order, "
         "the number of its points, is $p + 1 − a_p$. The trace is at most $2√p$ in size, so the "
         "order lies between %s and %s.",
         number(w, z_sub(w, centre, radius)), number(w, z_add(w, centre, radius)));
    mpz_clear(radius);
    conclude(w, "Hasse's theorem", NULL);
    if (!mpz_fits_ulong_p(w->at.p))
        conclude_schoof(w, trace);
    conclude_sample(w, &s);
    if (mpz_fits_ulong_p(w->at.p)) {
        conclude_search(w, &s);
    } else {
        tell(w, "As a check, the order %s of that curve's group must send $P$ to $O$. It gives %s.",
             number(w, s.order), multiple_text(w, &s, s.order));
        conclude(w, "Lagrange's theorem", open_multiple);
    }
    tell(w, "So $a_p = %s − %s = %s$, and there are $p − a_p = %s$ solutions.",
         number(w, is_twist ? s.order : centre), number(w, is_twist ? centre : s.order),
         number(w, trace), number(w, w->at.n));
    conclude_plainly(w);
}
