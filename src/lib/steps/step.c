#include "steps/step.h"

static const struct {
    const char *kind;
    const char *rule;
} names[] = {
#define STEP(constant, kind, rule) {kind, rule},
#include "steps/step.def"
#undef STEP
};

record *step_add(record *steps, step_kind kind)
{
    record *step = record_add_object(steps, NULL);
    record_add_text(step, "rule", names[kind].rule);
    record_add_text(step, "kind", names[kind].kind);
    return step;
}

step_kind step_kind_of(const record *step)
{
    size_t kind = 0;
    while (kind + 1 < STEP_KIND_COUNT && !record_is(step, "kind", names[kind].kind))
        kind++;
    return (step_kind)kind;
}
