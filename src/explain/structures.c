/* Why the group at a prime is the product of cyclic groups that it is. */
#include "explain/groups.h"

enum { LISTED_MULTIPLES = 31 };

const char *structure_text(const speaker *w, integer_list orders)
{
    return orders.count > 0 ? pool_format(w->pool, "Z/%s", joined(w, orders, " × Z/")) : "Z/1";
}

static void open_generator(speaker *w)
{
    const group_focus *g = &w->at.group;
    tell(w,
         "We claim the order $%s$. Check that this multiple is $O$, and that it is not with any "
         "one prime taken out.",
         factored_text(w, g->times, g->prime->order_primes));
    conclude(w, "Definition", NULL);
    tell_cutting(w, g->name, g->P, g->times, g->prime->order_primes);
}

static const group_point *generator(const speaker *w, size_t index)
{
    return point_of(w, w->at.group.task->generators.items[index]);
}

static void conclude_generator(speaker *w, const char *name, size_t index)
{
    w->at.group.name = name;
    w->at.group.P = generator(w, index);
    w->at.group.times = w->at.group.task->orders.items[index];
    tell(w, "The point $%s = %s$ has the order %s.", name, point_text(w, w->at.group.P),
         number(w, w->at.group.times));
    if (index == 0)
        tell(w, " It was found by trying points and combining them.");
    conclude(w, "Definition", open_generator);
}

static void conclude_apart(speaker *w, mpz_srcptr q)
{
    static const char *const names[][2] = {{"G₁", "P"}, {"G₂", "Q"}};
    const group_point *parts[2];
    for (size_t i = 0; i < 2; i++) {
        mpz_srcptr times = z_quotient(w, w->at.group.task->orders.items[i], q);
        parts[i] = multiple_of(w, times, generator(w, i));
        tell(w,
             "Among the multiples of $%s$, those of the order %s are multiples of $%s = %s = %s$.",
             names[i][0], number(w, q), names[i][1], times_text(w, times, names[i][0]),
             point_text(w, parts[i]));
        conclude_multiple(w, names[i][0], times, generator(w, i));
    }
    if (mpz_cmp_ui(q, LISTED_MULTIPLES) > 0) {
        tell(w,
             "But $Q$ is none of the %s multiples of $P$. They are too many to list. To check it, "
             "ask for the logarithm of $Q$ to the base $P$: there is none.",
             number(w, q));
        conclude(w, "Logarithm", NULL);
        return;
    }
    tell(w, "But $Q = %s$ is not among the multiples of $P$:", point_text(w, parts[1]));
    tell_first_multiples(w, "P", parts[0], mpz_get_si(q));
    conclude_plainly(w);
}

static void open_independence(speaker *w)
{
    const group_focus *g = &w->at.group;
    mpz_srcptr second = g->task->orders.items[1];
    tell(w,
         "If they shared a point other than $O$, then a multiple of that would be a shared point "
         "of prime order. The prime would divide $%s$, so try each such prime.",
         factored_text(w, second, g->prime->order_primes));
    conclude(w, "Lagrange's theorem", NULL);
    EACH (mpz_srcptr, q, g->prime->order_primes)
        if (mpz_divisible_p(second, *q))
            conclude_apart(w, *q);
}

static void conclude_two_factors(speaker *w, const group_task *t)
{
    const char *first = number(w, t->orders.items[0]);
    const char *second = number(w, t->orders.items[1]);
    conclude_generator(w, "G₁", 0);
    conclude_generator(w, "G₂", 1);
    tell(w, "The multiples of $G₁$ and those of $G₂$ have only $O$ in common.");
    conclude(w, "Generator", open_independence);
    tell(w,
         "So the points $i·G₁ + j·G₂$, with $0 ≤ i < %s$ and $0 ≤ j < %s$, are all different: if "
         "two were equal, their difference would give a common multiple. They are $%s·%s = %s$ "
         "points, the whole group. To add them, add $i$ mod %s and $j$ mod %s. That is what $%s$ "
         "means.",
         first, second, first, second, number(w, t->primes.items[0].order), first, second,
         structure_text(w, t->orders));
    conclude(w, "Generator", NULL);
    tell(w,
         "As %s divides %s, every point times %s is $O$. So no point has the order %s, and one "
         "generator would not do: the group is not cyclic.",
         second, first, first, number(w, t->primes.items[0].order));
    conclude(w, "Cyclic group", NULL);
}

void open_structure(speaker *w)
{
    const group_task *t = w->at.group.task;
    const group_at_prime *prime = t->primes.items;
    focus_on_prime(w, prime);
    if (t->orders.count == 0)
        tell(w, "The group has only one point, $O$, and needs no generator.");
    else
        tell(w, "The group has $%s$ points.", factored_text(w, prime->order, prime->order_primes));
    conclude(w, "Group law", open_order_at_prime);
    if (t->orders.count == 2) {
        conclude_two_factors(w, t);
    } else if (t->orders.count == 1) {
        const char *order = number(w, prime->order);
        conclude_generator(w, "G", 0);
        tell(w,
             "So the multiples $i·G$ with $0 ≤ i < %s$ are all different, and fill the group: it "
             "is cyclic, and $G$ is a generator. To add two of them, add their $i$ mod %s. That is "
             "what $%s$ means.",
             order, order, structure_text(w, t->orders));
        conclude(w, "Cyclic group", NULL);
    }
}
