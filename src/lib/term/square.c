#include "term/square.h"

#include <inttypes.h>

/* A summand of F − n·z. */
typedef struct {
    int64_t i, j, k;
    side side;
    const char *letter; /* NULL for 1 */
} summand;

typedef LIST(summand) summand_list;

/* A coefficient while its products are gathered. */
typedef struct {
    int64_t number; /* the sum of those without a letter */
    text_list products[SIDE_COUNT];
} gathering;

const char *square_letter(pool *into, const polynomial_term *t)
{
    return mpz_cmpabs_ui(t->c, 1) == 0 ? NULL
                                       : pool_format(into, "c_%" PRId64 "_%" PRId64, t->i, t->j);
}

static summand_list summands_of(pool *into, polynomial f)
{
    summand_list all = {0};
    EACH (polynomial_term, t, f)
        if (t->i + t->j > 0)
            LIST_ADD(into, all, (summand){t->i, t->j, 0, side_of(t), square_letter(into, t)});
    LIST_ADD(into, all, (summand){0, 0, 0, SIDE_PLUS, "m"});
    LIST_ADD(into, all, (summand){0, 0, 1, SIDE_MINUS, "n"});
    return all;
}

static void gather(gathering *sum, pool *into, const summand *a, const summand *b)
{
    const side sign = a->side == b->side ? SIDE_PLUS : SIDE_MINUS;
    const char *product = NULL;
    if (a->letter == NULL && b->letter == NULL)
        sum->number += a == b ? 1 : sign == SIDE_PLUS ? 2 : -2;
    else if (a == b)
        product = pool_format(into, "%s^2", a->letter);
    else if (a->letter != NULL && b->letter != NULL)
        product = pool_format(into, "2*%s*%s", a->letter, b->letter);
    else
        product = pool_format(into, "2*%s", a->letter != NULL ? a->letter : b->letter);
    if (product != NULL)
        LIST_ADD(into, sum->products[sign], product);
}

static const char *coefficient_of(pool *into, gathering *sum, side sign)
{
    const int64_t number = sign == SIDE_PLUS ? sum->number : -sum->number;
    text_list *products = &sum->products[sign];
    if (products->count == 0 && number <= 1)
        return number == 1 ? "" : NULL;
    if (number > 0)
        LIST_ADD(into, *products, pool_format(into, "%" PRId64, number));
    text written = {0};
    for (size_t i = 0; i < products->count; i++)
        text_addf(&written, "%s%s", i > 0 ? " + " : "", products->items[i]);
    const char *kept =
        pool_format(into, products->count > 1 ? "(%s)*" : "%s*", text_view(&written));
    text_clear(&written);
    return kept;
}

square square_of(pool *into, polynomial f)
{
    const summand_list all = summands_of(into, f);
    const int64_t width = 2 * polynomial_degree_in_x(f) + 1;
    const int64_t height = 2 * polynomial_degree_in_y(f) + 1;
    const int64_t count = 3 * width * height;
    gathering *sums = pool_take(into, (size_t)count, sizeof *sums);
    EACH (summand, a, all)
        for (const summand *b = a; b < all.items + all.count; b++)
            gather(&sums[((a->k + b->k) * height + a->j + b->j) * width + a->i + b->i], into, a, b);

    square U = {0};
    for (int64_t at = 0; at < count; at++) {
        const char *plus = coefficient_of(into, &sums[at], SIDE_PLUS);
        const char *minus = coefficient_of(into, &sums[at], SIDE_MINUS);
        if (plus != NULL || minus != NULL)
            LIST_ADD(into, U,
                     (square_monomial){
                         at % width, at / width % height, at / width / height, {plus, minus}});
    }
    return U;
}
