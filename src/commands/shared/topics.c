/* Every answer comes from the library. The reasoning shows how to reach it by hand, and where it is
   a count, ends in the arithmetic that gives it. */
#include "commands/shared/topics.h"

#include <inttypes.h>

#include "base/memory.h"
#include "commands/shared/group_topic.h"
#include "curve/cusp_table.h"
#include "render/notation.h"

enum { LARGEST_MODULUS = 120000 };

/* As it stands after an operator. */
static phrase operand(int64_t n)
{
    return brief_format(n < 0 ? "(%s)" : "%s", small_phrase(n).text);
}

static bool pose_prime(draft *d)
{
    const int64_t p = draft_prime(d, 3);
    if (!draft_good(d, p))
        return false;
    draft_ask(d, "How many solutions does ", "have mod ", small_phrase(p), "?");
    d->statement = pool_format(d->pool, "count mod %" PRId64, p);
    draft_reason_by_table(d, p);
    return draft_conclude(d, draft_lift(d, p, 1));
}

static bool pose_trace(draft *d)
{
    const int64_t p = draft_prime(d, 3);
    if (!draft_good(d, p))
        return false;
    const int64_t N = draft_lift(d, p, 1);
    draft_ask(d, "Find the trace a_p of ", "at p = ", small_phrase(p), ".");
    d->statement = pool_format(d->pool, "trace %" PRId64, p);
    draft_reason_by_table(d, p);
    say(&d->reasoning, " = %" PRId64 ", so a_p = p − N = %" PRId64 " − %" PRId64, N, p, N);
    return draft_conclude(d, p - N);
}

static bool pose_composite(draft *d)
{
    static const int64_t moduli[][3][2] = {
        {{3, 1}, {5, 1}}, {{5, 1}, {7, 1}}, {{2, 2}, {5, 1}},  {{2, 1}, {3, 1}, {5, 1}},
        {{3, 1}, {7, 1}}, {{3, 2}, {5, 1}}, {{5, 1}, {11, 1}}, {{3, 1}, {5, 1}, {7, 1}},
        {{2, 2}, {7, 1}}, {{2, 1}, {11, 1}}};
    const int64_t(*parts)[2] = moduli[d->turn % LENGTH_OF(moduli)];
    phrase factors = {""}, each = {""}, product = {""};
    int64_t n = 1, N = 1;
    if (!draft_good(d, 1))
        return false;
    for (size_t i = 0; i < 3 && parts[i][0] != 0; i++) {
        const int64_t q = small_power(parts[i][0], parts[i][1]);
        const int64_t count = draft_lift(d, parts[i][0], parts[i][1]);
        const char *joint = i == 0 ? "" : i == 1 && parts[2][0] != 0 ? ", " : " and ";
        factors = brief_format("%s%s%" PRId64, factors.text, i > 0 ? "·" : "", q);
        each = brief_format("%s%s%" PRId64 " solution%s mod %" PRId64, each.text, joint, count,
                            plural(count), q);
        product = brief_format("%s%s%" PRId64, product.text, i > 0 ? "·" : "", count);
        n *= q;
        N *= count;
    }
    draft_ask(d, "How many solutions does ", "have mod ", small_phrase(n), "?");
    d->statement = pool_format(d->pool, "count mod %" PRId64, n);
    say(&d->reasoning,
        "The factors of %" PRId64 " = %s are coprime, and trying each x finds %s. By "
        "the Chinese remainder theorem the counts multiply: N = %s",
        n, factors.text, each.text, product.text);
    return draft_conclude(d, N);
}

static void reason_good(draft *d, int64_t p)
{
    say(&d->reasoning, "Δ = %s is not divisible by %" PRId64 ", so the reduction is good",
        small_phrase(draft_delta(d)).text, p);
}

static void reason_node(draft *d, int64_t p, const local_data *l)
{
    int64_t rho = 1;
    while (((rho * rho + d->A) * rho + d->B) % p != 0 || (3 * rho * rho + d->A) % p != 0)
        rho++;
    say(&d->reasoning,
        "Δ = %s, so the depth is m = v(Δ) = %" PRId64 ". Mod %" PRId64
        " the cubic has the double root ρ = "
        "%" PRId64 ". As 3ρ ≡ %" PRId64 " is %sa square, the node is %ssplit.",
        small_phrase(draft_delta(d)).text, l->m, p, rho, 3 * rho % p, l->eta > 0 ? "" : "not ",
        l->eta > 0 ? "" : "non-");
}

static bool pose_reduction(draft *d)
{
    const int64_t p = draft_prime(d, 4);
    const reduction_type wanted = (reduction_type)(d->turn * 3 % LENGTH_OF(reduction_names));
    if (!(wanted == REDUCTION_GOOD   ? draft_good(d, p)
          : wanted == REDUCTION_CUSP ? draft_cusp(d, p, 1)
                                     : draft_node(d, p, 1)))
        return false;
    const local_data l = draft_local(d, p);
    draft_ask(d, "Does ", "have good reduction, a split node, a non-split node or a cusp at p = ",
              small_phrase(p), "?");
    d->statement = pool_format(d->pool, "reduction(%" PRId64 ")", p);
    d->answer = value_keep(d->pool, value_of_text(reduction_names[l.reduction]));
    if (l.reduction == REDUCTION_GOOD) {
        reason_good(d, p);
        put(&d->reasoning, ".");
    } else if (l.reduction == REDUCTION_CUSP) {
        say(&d->reasoning,
            "Both A and B are divisible by %" PRId64 ", so the equation reduces to y² ≡ x³, which "
            "has a cusp at (0, 0).",
            p);
    } else {
        reason_node(d, p, &l);
    }
    return l.reduction == wanted;
}

static bool pose_good(draft *d)
{
    const int64_t p = draft_prime(d, 2);
    const int64_t k = 2 + (int64_t)(d->turn % 3);
    if (!draft_good(d, p))
        return false;
    const int64_t N = draft_lift(d, p, 1);
    draft_ask_lift(d, p, k);
    reason_good(d, p);
    say(&d->reasoning,
        ", and every solution lifts in %" PRId64
        " ways at each step (Theorem 9). The count mod %" PRId64 " is %" PRId64 ", so N = %" PRId64
        "·%s",
        p, p, N, N, small_power_phrase(p, k - 1).text);
    return draft_conclude(d, draft_lift(d, p, k));
}

static bool pose_field(draft *d)
{
    const int64_t p = draft_prime(d, 2);
    const int64_t k = 2 + (int64_t)(d->turn % 2);
    const canvas *c = &d->reasoning;
    if (!draft_good(d, p))
        return false;
    const int64_t a = p - draft_lift(d, p, 1);
    const int64_t s = k == 2 ? a * a - 2 * p : a * a * a - 3 * p * a;
    draft_ask(d, "How many solutions does ", "have in the field GF(", small_power_phrase(p, k),
              ")?");
    d->statement = pool_format(d->pool, "count over GF(%" PRId64 "^%" PRId64 ")", p, k);
    reason_good(d, p);
    say(c, ". The count mod %" PRId64 " is %" PRId64 ", so a_p = %s. By Theorem 7, ", p, p - a,
        small_phrase(a).text);
    say(c, "%s = %s, and N = %s − s%s = %" PRId64 " − %s",
        k == 2 ? "s₂ = a_p² − 2p" : "s₃ = a_p³ − 3p·a_p", small_phrase(s).text,
        small_power_phrase(p, k).text, brief_lowered((uint64_t)k).text, small_power(p, k),
        operand(s).text);
    return draft_conclude(d, draft_count(d, QUESTION_FIELD, p, k));
}

/* Theorem 11: the solutions above the node, as a formula and in numbers. */
static phrase reason_above_node(draft *d, int64_t p, int64_t k, const local_data *l)
{
    const canvas *c = &d->reasoning;
    const phrase lifts = small_power_phrase(p, k - 1);
    say(c, " With k = %" PRId64 " %s m", k, k <= l->m ? "≤" : ">");
    if (l->eta < 0 && k > l->m)
        put(c, l->m % 2 == 0 ? " and m even" : " and m odd");
    put(c, ", Theorem 11 puts ");
    if (l->eta > 0 && k <= l->m) {
        put(c, "((k − 1)(p − 1) + 1)·p^(k−1)");
        return brief_format("%" PRId64 "·%s", (k - 1) * (p - 1) + 1, lifts.text);
    }
    if (l->eta > 0) {
        put(c, "(m − 1)(p − 1)·p^(k−1)");
        return brief_format("%" PRId64 "·%s", (l->m - 1) * (p - 1), lifts.text);
    }
    if (k <= l->m) {
        put(c, k % 2 == 0 ? "p^k" : "p^(k−1)");
        return small_power_phrase(p, k / 2 * 2);
    }
    put(c, l->m % 2 == 0 ? "(p + 1)·p^(k−1)" : "no");
    return l->m % 2 == 0 ? brief_format("%" PRId64 "·%s", p + 1, lifts.text) : small_phrase(0);
}

static bool pose_node(draft *d)
{
    const int64_t p = draft_prime(d, 2);
    const int64_t k = draft_between(d, 2, 4);
    if (!draft_node(d, p, 1 + (int64_t)(d->turn % 3)))
        return false;
    const local_data l = draft_local(d, p);
    const int64_t smooth = p - l.eta - 1;
    draft_ask_lift(d, p, k);
    reason_node(d, p, &l);
    const phrase above = reason_above_node(d, p, k, &l);
    say(&d->reasoning,
        " solutions above it. With those above the %" PRId64 " smooth points, N = %" PRId64
        "·%s + %s",
        smooth, smooth, small_power_phrase(p, k - 1).text, above.text);
    return draft_conclude(d, draft_lift(d, p, k)) && l.eta == (d->turn % 2 == 0 ? 1 : -1);
}

/* What decides a row's count, if more than the valuations does. Returns how many times p^k lie
   above the cusp. */
static int64_t reason_in_row(draft *d, int64_t p, const local_data *l)
{
    const canvas *c = &d->reasoning;
    if (l->row == 3 || l->row == 5) {
        const int64_t unit = d->B / small_power(p, l->v_B);
        say(c, " Here B/%s = %s is %sa square mod %" PRId64 ".", small_power_phrase(p, l->v_B).text,
            small_phrase(unit).text, small_square_roots(unit, p) > 0 ? "" : "not ", p);
        return small_square_roots(unit, p);
    }
    if (l->row != CUSP_ROW_CUBIC)
        return l->row == 2 || l->row == 6;
    const int64_t a = d->A / small_power(p, 2), b = d->B / small_power(p, 3);
    int64_t roots = 0;
    for (int64_t x = 0; x < p; x++)
        roots += ((x * x + a) * x + b) % p == 0;
    bool first = false;
    put(c, " The residual cubic X³");
    put_monomial(c, &first, pool_word(d->pool, a), "X");
    put_monomial(c, &first, pool_word(d->pool, b), "");
    say(c, " has %s mod %" PRId64 ".",
        roots == 0   ? "no root"
        : roots == 1 ? "one simple root"
                     : "three simple roots",
        p);
    return roots;
}

static void reason_valuations(draft *d, int64_t p, const local_data *l)
{
    say(&d->reasoning,
        "At %" PRId64 ", v(A) = %" PRId64 " and v(B) = %" PRId64 ", which is row %" PRId64
        " of the cusp table",
        p, l->v_A, l->v_B, l->row);
}

static bool pose_cusp(draft *d)
{
    const int64_t p = draft_prime(d, 3);
    if (!draft_cusp(d, p, 1 + (int64_t)(d->turn * 3 % 7)))
        return false;
    const local_data l = draft_local(d, p);
    const int64_t k = l.h + draft_between(d, 0, 1);
    if (l.m > 0 || small_power(p, k) > LARGEST_MODULUS)
        return false;
    draft_ask_lift(d, p, k);
    reason_valuations(d, p, &l);
    say(&d->reasoning, ", and k = %" PRId64 " reaches its threshold h = %" PRId64 ".", k, l.h);
    const int64_t times = reason_in_row(d, p, &l);
    if (times == 0 && l.row > 1 && l.row < 7 && draft_between(d, 0, 3) > 0)
        return false; /* rows 1 and 7 already leave nothing above the cusp */
    const phrase above =
        brief_format("%s%s", times > 1 ? brief_format("%" PRId64 "·", times).text : "",
                     times > 0 ? small_power_phrase(p, k).text : "0");
    say(&d->reasoning,
        " So Theorem 13 puts %s solutions above the cusp. With those above the %" PRId64
        " smooth points, N = %" PRId64 "·%s + %s",
        times > 0 ? above.text : "no", p - 1, p - 1, small_power_phrase(p, k - 1).text, above.text);
    return draft_conclude(d, draft_lift(d, p, k));
}

static bool pose_kodaira(draft *d)
{
    const int64_t p = draft_prime(d, 2);
    const int64_t row = (int64_t)(d->turn * 3 % 8);
    if (!(row == 0 ? draft_node(d, p, draft_between(d, 1, 4)) : draft_cusp(d, p, row)))
        return false;
    const local_data l = draft_local(d, p);
    draft_ask(d, "Find the Kodaira symbol of ", "at p = ", small_phrase(p), ".");
    d->statement = pool_format(d->pool, "kodaira(%" PRId64 ")", p);
    d->answer = value_keep(d->pool, value_of_text(kodaira_symbol(&l.fibre).text));
    if (row == 0)
        say(&d->reasoning, "%" PRId64 " divides Δ = %s but not A, so this is a node", p,
            small_phrase(draft_delta(d)).text);
    else
        reason_valuations(d, p, &l);
    say(&d->reasoning, ". The equation is minimal and v(Δ) = %" PRId64 "%s, so the symbol is %s.",
        l.v_disc, row == CUSP_ROW_CUBIC ? brief_format(" = 6 + %" PRId64, l.m).text : "",
        kodaira_phrase(&l.fibre).text);
    return true;
}

const exercise_topic exercise_topics[] = {
    {"primes", pose_prime},        {"traces", pose_trace}, {"composite", pose_composite},
    {"reduction", pose_reduction}, {"groups", pose_group}, {"good", pose_good},
    {"fields", pose_field},        {"nodes", pose_node},   {"cusps", pose_cusp},
    {"kodaira", pose_kodaira},     {NULL, NULL},
};
