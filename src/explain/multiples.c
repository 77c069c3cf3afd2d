/* A multiple of a point, by double-and-add. */
#include "explain/groups.h"

/* So many binary digits are told in one list. A multiple that only serves another calculation gets
   a table if it has more than a person would work through. */
enum { BLOCK_BITS = 16, HAND_BITS = 12, TABLED_BITS = 32, END_ROWS = 3 };

static const char METHOD[] = "Double-and-add";

/* The multiple that the digits above the lowest `left` ones stand for. */
static mpz_srcptr leading(const speaker *w, size_t left)
{
    mpz_t z;
    mpz_init(z);
    mpz_tdiv_q_2exp(z, w->at.group.times, left);
    return z_keep(w, z);
}

static const char *name_of(const speaker *w, mpz_srcptr n)
{
    return times_text(w, n, w->at.group.name);
}

static const char *digits_text(const speaker *w, size_t left, size_t count)
{
    char *digits = pool_take(w->pool, count + 1, 1);
    for (size_t i = 0; i < count; i++)
        digits[i] = mpz_tstbit(w->at.group.times, left - 1 - i) ? '1' : '0';
    return digits;
}

/* Takes in the highest of the digits that are left. */
static const group_point *advance(const speaker *w, const group_point *reached, size_t left)
{
    reached = sum_of(w, reached, reached);
    return reached != NULL && mpz_tstbit(w->at.group.times, left - 1)
               ? sum_of(w, reached, w->at.group.P)
               : reached;
}

static size_t block_length(size_t left)
{
    return left < BLOCK_BITS ? left : BLOCK_BITS;
}

/* Q is the point that has been reached. */
static void open_block(speaker *w)
{
    const group_focus *g = &w->at.group;
    const group_point *reached = g->Q;
    for (size_t left = g->digits_left; left > g->digits_left - block_length(g->digits_left);
         left--) {
        mpz_srcptr before = leading(w, left);
        const char *twice = name_of(w, z_scale(w, before, 2));
        const bool adds = mpz_tstbit(g->times, left - 1) != 0;
        const group_point *doubled = sum_of(w, reached, reached);
        tell(w, "The next digit is %d, so %s: $%s = %s + %s = %s$.", adds,
             adds ? "first double" : "only double", twice, name_of(w, before), name_of(w, before),
             point_text(w, doubled));
        conclude_sum(w, open_sum, reached, reached);
        reached = adds ? sum_of(w, doubled, g->P) : doubled;
        if (adds) {
            tell(w, "Then add $%s$: $%s = %s + %s = %s$.", g->name,
                 name_of(w, leading(w, left - 1)), twice, g->name, point_text(w, reached));
            conclude_sum(w, open_sum, doubled, g->P);
        }
    }
}

static void conclude_blocks(speaker *w, size_t left)
{
    for (const group_point *reached = w->at.group.P; left > 0;) {
        const size_t count = block_length(left);
        w->at.group.Q = reached;
        w->at.group.digits_left = left;
        tell(w, "The next %s %s", count > 1 ? "digits," : "digit,", digits_text(w, left, count));
        for (size_t i = 0; i < count; i++)
            reached = advance(w, reached, left--);
        tell(w, ", %s to $%s = %s$.", count > 1 ? "lead" : "leads", name_of(w, leading(w, left)),
             point_text(w, reached));
        conclude(w, METHOD, open_block);
    }
}

static void conclude_table_of_digits(speaker *w, size_t digits)
{
    const group_point *reached = w->at.group.P;
    tell(w, "These are the points after each digit:\n|multiple|point\n|1|$%s$",
         point_text(w, reached));
    for (size_t left = digits; left > 0; left--) {
        reached = advance(w, reached, left);
        if (digits <= TABLED_BITS || left <= END_ROWS || digits - left < END_ROWS)
            tell(w, "\n|%s|$%s$", number(w, leading(w, left - 1)), point_text(w, reached));
        else if (left == END_ROWS + 1)
            tell(w, "\n|$…$|$…$");
    }
    conclude_plainly(w);
}

/* Of a multiple above 1. Returns the point, or NULL if these additions do not lead to it. */
static const group_point *tell_doublings(speaker *w)
{
    const group_focus *g = &w->at.group;
    const size_t left = mpz_sizeinbase(g->times, 2) - 1;
    if (left <= BLOCK_BITS)
        tell(w, "In binary, %s is %s.", number(w, g->times), digits_text(w, left + 1, left + 1));
    else
        tell(w, "In binary, %s has %zu digits.", number(w, g->times), left + 1);
    tell(w,
         " Start with $%s = %s$ for the first digit. For each further digit, double the point that "
         "you have, and then add $%s$ if the digit is 1.",
         g->name, point_text(w, g->P), g->name);
    const size_t additions = left + mpz_popcount(g->times) - 1;
    if (mpz_cmp_ui(g->times, additions + 1) > 0)
        tell(w, " That takes %zu additions instead of %s.", additions,
             number(w, z_sub(w, g->times, z_of(w, 1))));
    const group_point *result = g->P;
    for (size_t i = left; i > 0 && result != NULL; i--)
        result = advance(w, result, i);
    if (result == NULL)
        tell(w, " Here one of the slopes has no inverse, so work modulo each prime power of the "
                "modulus on its own.");
    conclude(w, METHOD, NULL);
    w->at.group.Q = g->P;
    w->at.group.digits_left = left;
    if (result == NULL)
        return NULL;
    if (g->is_aside && left >= HAND_BITS)
        conclude_table_of_digits(w, left);
    else if (left > BLOCK_BITS)
        conclude_blocks(w, left);
    else
        open_block(w);
    return result;
}

void open_multiple(speaker *w)
{
    group_focus *g = &w->at.group;
    mpz_srcptr times = g->times;
    if (g->P->is_zero || mpz_sgn(times) == 0 || mpz_cmp_ui(times, 1) == 0) {
        tell(w, "%s",
             g->P->is_zero         ? "The point $O$ is the zero, so all its multiples are $O$."
             : mpz_sgn(times) == 0 ? "A sum of no points at all is the zero of the group, $O$."
                                   : "A point taken once is that point itself.");
        conclude(w, "Definition", NULL);
        return;
    }
    g->times = z_scale(w, times, mpz_sgn(times));
    const group_point *positive = mpz_cmp_ui(g->times, 1) > 0 ? tell_doublings(w) : g->P;
    if (mpz_sgn(times) < 0 && positive != NULL) {
        tell(w, "The multiple $%s$ is the negative of $%s = %s$, which is $%s$.", name_of(w, times),
             name_of(w, g->times), point_text(w, positive),
             point_text(w, negative_of(w, positive)));
        conclude_sum(w, open_negative, positive, NULL);
    }
}

void conclude_multiple(speaker *w, const char *name, mpz_srcptr n, const group_point *P)
{
    const bool opens = !P->is_zero && mpz_cmp_ui(n, 1) > 0;
    group_focus *inner =
        &conclude(w, opens ? METHOD : "Arithmetic", opens ? open_multiple : NULL)->at.group;
    inner->name = name;
    inner->times = n;
    inner->P = P;
    inner->is_aside = true;
}

void tell_first_multiples(speaker *w, const char *name, const group_point *P, int64_t count)
{
    tell(w, "\n|multiple of $%s$|point", name);
    for (int64_t i = 1; i <= count; i++)
        tell(w, "\n|%s|$%s$", small(w, i), point_text(w, multiple_of(w, z_of(w, i), P)));
}
