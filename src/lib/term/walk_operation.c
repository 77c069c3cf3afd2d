/* One operation of a walk: formed or estimated, and counted against the limits. */
#include <math.h>

#include "base/bounds.h"
#include "base/brief.h"
#include "base/scratch.h"
#include "term/estimate.h"
#include "term/walk.h"

enum {
    EXACT_BITS = 1 << 14,          /* the first pass forms integers up to this length */
    EXACT_DIVISION_BITS = 1 << 20, /* and reduces a coefficient up to this */
    BLINK_BITS = 1 << 20,
    SLOW_BITS = 1 << 24,
    BLINK_WORK = 1 << 26,
    ESTIMATE_WORK = 1 << 12,
    LONG_OPERAND_BITS = 1 << 16,
};

double walk_weight(const quantity *q)
{
    if (q->accuracy == ACCURACY_EXACT)
        return (double)mpz_sizeinbase(q->mantissa, 2);
    return q->accuracy == ACCURACY_CLOSE ? fmin(quantity_length(q), 1e300) : 0;
}

static void explain_refusal(failure *f, const term_walk *w, const quantity *predicted, double bytes)
{
    const job *j = w->evaluation->job;
    failure_set(f, FAILURE_LIMIT, "%s", w->frame == NULL ? "this integer" : "an integer");
    if (w->frame != NULL && w->frame->forming != NULL)
        failure_append(f, " for %s", w->frame->forming);
    if (w->frame != NULL)
        failure_append(f, " in %s", walk_owner(w));
    if (predicted->accuracy >= ACCURACY_BEYOND) {
        failure_append(f, " would be too large even to write down its number of bits");
        return;
    }
    mpz_t bits;
    mpz_init(bits);
    quantity_bits(bits, predicted);
    failure_append(f, " would have %s bits", brief_grouped(bits).text);
    mpz_clear(bits);
    if (bytes <= job_room(j))
        failure_append(f, ", more than GMP can hold");
    else if (bytes < 1e21)
        failure_append(f, " and need %s, past %s", brief_bytes(bytes).text,
                       job_limit_phrase(j).text);
    else
        failure_append(f, ", far past the memory limit of %s", brief_bytes((double)j->memory).text);
}

static bool fits(const term_walk *w, double length, double bits)
{
    return length <= BOUND_INTEGER_BITS && (w->held + bits) / 8 <= job_room(w->evaluation->job);
}

/* After the first blink only a slow operation is announced, so that the work can be cancelled
   before it, and the progress of a kernel is not hidden. */
bool walk_spend(term_walk *w, double bits)
{
    const double blinks = bits > BLINK_BITS ? 1 : (bits + 256) / BLINK_WORK;
    w->work += blinks;
    return (w->work - blinks >= 1 && bits < SLOW_BITS) ||
           job_announce(w->evaluation->job, "evaluating", blinks);
}

bool walk_claim(term_walk *w, const quantity *predicted, double bits)
{
    const bool beyond = predicted->accuracy == ACCURACY_BEYOND;
    const bool refused = beyond || !fits(w, fmin(bits, quantity_length(predicted)), bits);
    if (w->pass == PASS_FORM) {
        if (refused)
            explain_refusal(&w->evaluation->job->failure, w, predicted, (w->held + bits) / 8);
        return !refused && walk_spend(w, bits);
    }
    const bool sure = w->doubt == 0 && (beyond || predicted->accuracy <= ACCURACY_CLOSE);
    if (refused && sure && w->refusal.kind == FAILURE_NONE) {
        explain_refusal(&w->refusal, w, predicted, (w->held + bits) / 8);
        w->refused_at = w->offset;
    }
    return true;
}

/* After rounding, the first pass may be in a branch that the second never takes, so a mistake
   there is left for the second pass to find. */
static bool forgive(quantity *out, const term_walk *w)
{
    if (w->pass == PASS_FORM || !w->rounded || w->evaluation->job->failure.kind == FAILURE_DECLINED)
        return false;
    quantity_set_si(out, 1);
    out->accuracy = ACCURACY_UNKNOWN;
    return true;
}

static double room_for(operation op, double cost, const quantity *x, const quantity *y)
{
    const bool both_long = fmin(walk_weight(x), walk_weight(y)) > LONG_OPERAND_BITS;
    if (op != OP_POWER && (op < OP_MULTIPLY || !both_long))
        return cost;
    return cost * (op == OP_POWER || op == OP_MULTIPLY ? ROOM_FOR_PRODUCT : ROOM_FOR_QUOTIENT);
}

/* The integer that an operation stores: its result, or an operand brought to a common shift. */
static const quantity *longest(const quantity *result, operation op, const quantity *x, double cost)
{
    const bool shrinks = op != OP_POWER && op != OP_MULTIPLY && quantity_length(result) + 2 < cost;
    return shrinks ? x : result;
}

bool walk_operate(quantity *out, term_walk *w, operation op, const quantity *x, const quantity *y)
{
    const bool exact = x->accuracy == ACCURACY_EXACT && y->accuracy == ACCURACY_EXACT;
    double cost = exact ? quantity_cost(op, x, y) : 0;
    const double shifts = (double)(mpz_size(x->shift) + mpz_size(y->shift)) * GMP_NUMB_BITS +
                          (op == OP_POWER ? fmin(quantity_length(y), QUANTITY_EXPONENT_BITS) : 0);
    const bool reduces = (op == OP_MOD || op == OP_FLOOR) && walk_weight(y) <= EXACT_BITS;
    if (exact && cost <= (reduces ? EXACT_DIVISION_BITS : EXACT_BITS))
        return walk_spend(w, cost + shifts) &&
               (quantity_apply(out, op, x, y, &w->evaluation->job->failure) || forgive(out, w));

    if (!walk_spend(w, ESTIMATE_WORK + shifts))
        return false;
    estimate_apply(out, op, x, y);
    if (!exact)
        cost = walk_weight(out);
    const quantity *operand = quantity_length(x) >= quantity_length(y) ? x : y;
    if (!walk_claim(w, longest(out, op, operand, cost), room_for(op, cost, x, y)))
        return false;
    if (w->pass == PASS_FORM)
        return quantity_apply(out, op, x, y, &w->evaluation->job->failure);
    w->rounded = true;
    return true;
}

bool walk_native(quantity *out, term_walk *w, const native *function, const quantity *x,
                 const quantity *y)
{
    native_estimate(out, function, x, y);
    const quantity *largest = quantity_length(x) >= quantity_length(y) ? x : y;
    if (quantity_length(out) > quantity_length(largest))
        largest = out;
    const double cost = quantity_length(largest);
    const bool exact = x->accuracy == ACCURACY_EXACT && y->accuracy == ACCURACY_EXACT;
    if (w->pass == PASS_PREDICT && (!exact || cost > EXACT_BITS)) {
        w->rounded = true;
        return walk_claim(w, largest, cost);
    }
    if (!walk_claim(w, largest, function->arity == 1 ? cost : ROOM_FOR_GCD * cost) ||
        (function->kind == KIND_PRIMALITY && !walk_spend(w, 16 * cost * cost)))
        return false;

    mpz_t spare_x, spare_y;
    mpz_inits(spare_x, spare_y, NULL);
    mpz_srcptr left = quantity_value(spare_x, x);
    quantity_set_si(out, 0);
    const bool ok = function->compute(
        out->mantissa, left, x == y ? left : quantity_value(spare_y, y), w->evaluation->job);
    mpz_clears(spare_x, spare_y, NULL);
    return ok || forgive(out, w);
}
