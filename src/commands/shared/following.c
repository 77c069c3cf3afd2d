#include "commands/shared/following.h"

#include "lang/view.h"

static void follow(integer_list primes, evaluator *e)
{
    e->outcome->examined = POOL_COPY(e->pool, prime_choice, primes);
    e->outcome->previewed = evaluator_sizing(e, e->start, (size_list){0});
}

void follow_modulus(mpz_srcptr n, evaluator *e)
{
    follow(n != NULL ? view_quick_primes(e->pool, n) : (integer_list){0}, e);
}

void follow_query(const query *q, evaluator *e)
{
    const question asked = q->request.question;
    integer_list prime = {0};
    if (q->is_range && asked != QUESTION_LIFT) {
        follow_modulus(NULL, e);
    } else if (asked == QUESTION_RING) {
        follow_modulus(q->n, e);
    } else {
        LIST_ADD(e->pool, prime, pool_integer(e->pool, q->n));
        follow(prime, e);
    }
}
