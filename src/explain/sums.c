/* The sum of two points, by a chord or a tangent. */
#include "explain/groups.h"

static const char LAW[] = "Group law";

/* The reasons for a formula are given where the sum itself was asked for, and not again at every
   addition of a longer calculation. */
static void conclude_formula(speaker *w, opener *reasons)
{
    conclude(w, LAW, w->at.group.is_aside ? NULL : reasons);
}

static const char *coefficient(const speaker *w, size_t index)
{
    return operand(w, q_coefficient(w, index));
}

/* −y − a₁x − a₃, which is the other y above x. */
static mpq_srcptr other_y(const speaker *w, mpq_srcptr x, mpq_srcptr y)
{
    mpq_srcptr shift =
        q_add(w, q_mul(w, q_coefficient(w, CURVE_A1), x), q_coefficient(w, CURVE_A3));
    return q_sub(w, q_sub(w, q_of(w, 0), y), shift);
}

static void open_mirror(speaker *w)
{
    if (has_short_law(w))
        tell(w, "The equation has $y$ only as $y²$. So with $(x, y)$ its mirror image $(x, −y)$ is "
                "on the curve too.");
    else
        tell(w, "For a fixed $x$, the equation is a quadratic in $y$ that starts with $y² + (a₁x + "
                "a₃)y$. Its two roots add up to $−a₁x − a₃$. So with $(x, y)$ its mirror image "
                "$(x, −y − a₁x − a₃)$ is on the curve too.");
    conclude_plainly(w);
    tell(w, "The rule of the group is that the three points of the curve on a line add up to the "
            "zero, $O$. The point $O$ lies on every vertical line, so a point and its mirror image "
            "add up to $O$: each is the negative of the other. On any other line, two of the "
            "points add up to the negative of the third.");
    conclude(w, LAW, NULL);
}

static void tell_mirror(speaker *w, const group_point *P)
{
    tell(w, "The negative of $%s$ is its mirror image. It has the same $x$, and in place of $y$\n",
         point_text(w, P));
    if (has_short_law(w))
        tell(w, "−y = ");
    else
        tell(w, "−y − a₁x − a₃\n= −%s − %s·%s − %s = ", operand(w, P->y), coefficient(w, CURVE_A1),
             operand(w, P->x), coefficient(w, CURVE_A3));
    tell(w, "%s\nSo it is $%s$.", reduction_text(w, other_y(w, P->x, P->y)),
         point_text(w, negative_of(w, P)));
}

static void conclude_negative(speaker *w, const group_point *P)
{
    if (P->is_zero) {
        tell(w, "The point at infinity $O$ is the zero of the group, so it is its own negative.");
        conclude(w, LAW, NULL);
    } else {
        tell_mirror(w, P);
        conclude_formula(w, open_mirror);
    }
}

void open_negative(speaker *w)
{
    conclude_negative(w, w->at.group.P);
}

static void open_tangent(speaker *w)
{
    tell(w,
         "A line through one point twice is one that touches the curve there. Its slope $λ$ is the "
         "derivative of $y$ by $x$. Take the derivative by $x$ on both sides of the "
         "equation:\n%s\nNow solve for $λ$.",
         has_short_law(w) ? "2y·λ = 3x² + A" : "2y·λ + a₁y + a₁x·λ + a₃·λ = 3x² + 2a₂x + a₄");
    if (!is_over_rationals(w))
        tell(w, " The rules for the derivative of a polynomial are pure algebra, so they hold for "
                "remainders too.");
    conclude_plainly(w);
}

static void open_third_point(speaker *w)
{
    const bool is_short = has_short_law(w);
    tell(w,
         "The line is $y = λ(x − x₁) + y₁$. Put that into the equation, and take everything to the "
         "right side. This leaves a cubic in $x$, which starts with\nx³ − %s·x²",
         is_short ? "λ²" : "(λ² + a₁λ − a₂)");
    conclude_plainly(w);
    tell(w,
         "Its roots are the $x$ of the points where the line meets the curve, and a point where it "
         "touches counts twice. So the cubic is $(x − x₁)(x − x₂)(x − x₃)$, which starts with\nx³ "
         "− (x₁ + x₂ + x₃)·x²\nCompare the two: $x₁ + x₂ + x₃ = %s$.",
         is_short ? "λ²" : "λ² + a₁λ − a₂");
    conclude_plainly(w);
}

typedef struct {
    mpq_srcptr rise, run;
} slope_parts;

static slope_parts tell_chord(speaker *w, const group_point *P, const group_point *Q)
{
    tell(w,
         "The points $(x₁, y₁) = %s$ and $(x₂, y₂) = %s$ differ in $x$. The line through both, "
         "their chord, has the slope\nλ = (y₂ − y₁)/(x₂ − x₁)\n= (%s − %s)/(%s − %s)",
         point_text(w, P), point_text(w, Q), fraction(w, Q->y), operand(w, P->y), fraction(w, Q->x),
         operand(w, P->x));
    return (slope_parts){q_sub(w, Q->y, P->y), q_sub(w, Q->x, P->x)};
}

static slope_parts tell_tangent(speaker *w, const group_point *P)
{
    const char *x = operand(w, P->x);
    const char *y = operand(w, P->y);
    tell(w,
         "The two points are the same: $(x₁, y₁) = (x₂, y₂) = %s$. So take the tangent there, "
         "which has the slope\n",
         point_text(w, P));
    if (has_short_law(w))
        tell(w, "λ = (3x₁² + A)/(2y₁)\n= (3·%s² + %s)/(2·%s)", x, coefficient(w, CURVE_A4), y);
    else
        tell(w,
             "λ = (3x₁² + 2a₂x₁ + a₄ − a₁y₁) / (2y₁ + a₁x₁ + a₃)\n= (3·%s² + 2·%s·%s + %s − %s·%s) "
             "/ (2·%s + %s·%s + %s)",
             x, coefficient(w, CURVE_A2), x, coefficient(w, CURVE_A4), coefficient(w, CURVE_A1), y,
             y, coefficient(w, CURVE_A1), x, coefficient(w, CURVE_A3));
    mpq_srcptr inner =
        q_add(w, q_mul(w, q_of(w, 3), P->x), q_mul(w, q_of(w, 2), q_coefficient(w, CURVE_A2)));
    mpq_srcptr rest =
        q_sub(w, q_coefficient(w, CURVE_A4), q_mul(w, q_coefficient(w, CURVE_A1), P->y));
    return (slope_parts){q_add(w, q_mul(w, inner, P->x), rest),
                         q_sub(w, P->y, other_y(w, P->x, P->y))};
}

static mpq_srcptr conclude_slope(speaker *w, const group_point *P, const group_point *Q)
{
    const bool is_tangent = group_point_equal(P, Q);
    const slope_parts s = is_tangent ? tell_tangent(w, P) : tell_chord(w, P, Q);
    mpq_srcptr slope = q_ratio(w, s.rise, s.run);
    if (is_over_rationals(w)) {
        tell(w, " = %s", fraction(w, slope));
        conclude_formula(w, is_tangent ? open_tangent : NULL);
        return slope;
    }
    mpz_srcptr n = w->at.group.law->n;
    mpq_srcptr rise = q_reduced(w, s.rise);
    mpq_srcptr run = q_reduced(w, s.run);
    tell(w, "\n= %s/%s", fraction(w, s.rise), operand(w, s.run));
    if (!mpq_equal(rise, s.rise) || !mpq_equal(run, s.run))
        tell(w, " ≡ %s/%s (mod %s)", fraction(w, rise), fraction(w, run), number(w, n));
    conclude_formula(w, is_tangent ? open_tangent : NULL);

    mpq_srcptr inverse = q_ratio(w, q_of(w, 1), run);
    tell(w,
         "To divide by %s mod %s, multiply by its inverse. That is %s, because $%s·%s ≡ 1$ mod %s. "
         "The slope is then\nλ ≡ %s·%s = %s",
         fraction(w, run), number(w, n), fraction(w, inverse), fraction(w, run),
         fraction(w, inverse), number(w, n), fraction(w, rise), fraction(w, inverse),
         reduction_text(w, q_mul(w, rise, inverse)));
    conclude_inverse(w, mpq_numref(run), n);
    return slope;
}

static mpq_srcptr conclude_x(speaker *w, mpq_srcptr slope, const group_point *P,
                             const group_point *Q)
{
    const char *l = operand(w, slope);
    tell(w, "This line meets the curve in a third point, with\n");
    if (has_short_law(w))
        tell(w, "x₃ = λ² − x₁ − x₂\n= %s²", l);
    else
        tell(w, "x₃ = λ² + a₁λ − a₂ − x₁ − x₂\n= %s² + %s·%s − %s", l, coefficient(w, CURVE_A1), l,
             coefficient(w, CURVE_A2));
    mpq_srcptr roots = q_sub(w, q_mul(w, slope, q_add(w, slope, q_coefficient(w, CURVE_A1))),
                             q_coefficient(w, CURVE_A2));
    mpq_srcptr x = q_sub(w, q_sub(w, roots, P->x), Q->x);
    tell(w, " − %s − %s\n= %s", operand(w, P->x), operand(w, Q->x), reduction_text(w, x));
    conclude_formula(w, open_third_point);
    return q_reduced(w, x);
}

static void open_last_y(speaker *w)
{
    tell(w, "The third point is on the line, so its $y$ is $λ(x₃ − x₁) + y₁$. The formula for $y₃$ "
            "is that of its mirror image.");
    conclude_plainly(w);
    open_mirror(w);
}

static void conclude_y(speaker *w, mpq_srcptr slope, const group_point *P, mpq_srcptr x)
{
    const bool is_short = has_short_law(w);
    tell(w, "The sum is the mirror image of that third point. It has the same $x₃$, and\n");
    tell(w, "y₃ = λ(x₁ − x₃) − y₁%s\n= %s·(%s − %s) − %s", is_short ? "" : " − a₁x₃ − a₃",
         operand(w, slope), fraction(w, P->x), operand(w, x), operand(w, P->y));
    if (!is_short)
        tell(w, " − %s·%s − %s", coefficient(w, CURVE_A1), operand(w, x), coefficient(w, CURVE_A3));
    mpq_srcptr y = other_y(w, x, q_add(w, q_mul(w, slope, q_sub(w, x, P->x)), P->y));
    tell(w, "\n= %s\nSo the sum is $(%s, %s)$.", reduction_text(w, y), fraction(w, x),
         fraction(w, q_reduced(w, y)));
    conclude_formula(w, open_last_y);
}

/* For a point and its negative, which the step before has worked out. */
static void conclude_vertical(speaker *w, const group_point *P, const group_point *Q)
{
    if (group_point_equal(P, Q))
        tell(w, "This point is its own negative, so its tangent is vertical.");
    else
        tell(w,
             "So we are adding a point and its mirror image. The line through both is vertical.");
    tell(w, " A vertical line has no slope, and meets the curve again only at infinity. The sum is "
            "$O$, the zero of the group.");
    conclude(w, LAW, NULL);
}

/* Needs a sum that exists. */
static void tell_sum(speaker *w, const group_point *P, const group_point *Q)
{
    if (P->is_zero || Q->is_zero) {
        tell(w,
             "The point at infinity $O$ is the zero of the group: adding it changes nothing. So "
             "the sum is $%s$.",
             point_text(w, P->is_zero ? Q : P));
        conclude(w, LAW, NULL);
    } else if (group_point_equal(negative_of(w, P), Q)) {
        conclude_negative(w, P);
        conclude_vertical(w, P, Q);
    } else {
        mpq_srcptr slope = conclude_slope(w, P, Q);
        conclude_y(w, slope, P, conclude_x(w, slope, P, Q));
    }
}

void open_sum(speaker *w)
{
    tell_sum(w, w->at.group.P, w->at.group.Q);
}

void open_difference(speaker *w)
{
    tell(w, "To take a point away, add its negative. ");
    const group_point *P = w->at.group.P, *Q = w->at.group.Q;
    conclude_negative(w, Q);
    if (!P->is_zero && group_point_equal(P, Q))
        conclude_vertical(w, P, negative_of(w, Q));
    else
        tell_sum(w, P, negative_of(w, Q));
}

void conclude_sum(speaker *w, opener *open, const group_point *P, const group_point *Q)
{
    group_focus *inner = &conclude(w, LAW, open)->at.group;
    inner->P = P;
    inner->Q = Q;
    inner->is_aside = true;
}
