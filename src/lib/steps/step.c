#include "steps/step.h"

const char *const step_names[STEP_KIND_COUNT] = {
#define STEP(kind, member, name, rule) name,
#include "steps/step.def"
#undef STEP
};

const char *const step_rules[STEP_KIND_COUNT] = {
#define STEP(kind, member, name, rule) rule,
#include "steps/step.def"
#undef STEP
};

step *step_add(step_log *why, step_kind kind, mpz_srcptr p, int64_t k)
{
    static const step blank;
    LIST_ADD(why->pool, why->list, blank);
    step *added = &why->list.items[why->list.count - 1];
    added->kind = kind;
    added->p = p != NULL ? step_keep(why, p) : NULL;
    added->k = k;
    return added;
}

mpz_srcptr step_keep(step_log *why, const mpz_t z)
{
    return pool_integer(why->pool, z);
}
