#include "term/slab.h"

#include <string.h>

#include "base/pipeline.h"
#include "term/strips.h"

/* Below this modulus the work is over before a thread has started. */
enum { THREADED_MODULUS = 40 };

typedef struct {
    const slab_plan *plan;
    strip_kernel *kernel;
    uint64_t slab_count; /* T */
    uint64_t slab_bits;
    uint64_t strip_bits;
    uint64_t batches; /* of STRIP_LANES strips */
    slab_tally tally;
    const job *job;
} slab_layout;

static strip_kernel *kernel_of(kernel_kind kind)
{
#if MACHINE_X86
    if (kernel_resolve(kind) == KERNEL_AVX512)
        return strips_avx512;
    if (kernel_resolve(kind) == KERNEL_AVX2)
        return strips_avx2;
#endif
    (void)kind;
    return strips_portable;
}

static slab_layout layout_of(const slab_plan *plan, kernel_kind kernel)
{
    const uint64_t cell_bits = 2 * (plan->n + 12);
    const uint64_t cells = plan->n * plan->n;
    const uint64_t most_cells = (uint64_t)STRIP_DIGITS * STRIP_DIGIT_BITS / cell_bits;
    const uint64_t batches = (cells - 1) / (most_cells * STRIP_LANES) + 1;
    return (slab_layout){.plan = plan,
                         .kernel = kernel_of(kernel),
                         .slab_count = cells + plan->n + 1,
                         .slab_bits = cells * cell_bits,
                         .strip_bits = ((cells - 1) / (batches * STRIP_LANES) + 1) * cell_bits,
                         .batches = batches};
}

/* Up to 56 bits of z, from bit `from` and below bit `end`. */
static uint64_t digit_at(const mpz_t z, uint64_t from, uint64_t end)
{
    if (from >= end)
        return 0;
    const mp_size_t limb = (mp_size_t)(from / GMP_NUMB_BITS);
    const uint64_t offset = from % GMP_NUMB_BITS;
    uint64_t bits = mpz_getlimbn(z, limb) >> offset;
    if (offset > 0)
        bits |= mpz_getlimbn(z, limb + 1) << (GMP_NUMB_BITS - offset);
    return bits &
           (end - from < STRIP_DIGIT_BITS ? (UINT64_C(1) << (end - from)) - 1 : STRIP_DIGIT_MASK);
}

static uint64_t strip_start(const slab_layout *l, uint64_t batch, size_t lane)
{
    return (batch * STRIP_LANES + lane) * l->strip_bits;
}

/* At z = 0 the slab is C0, its step is C1 − C2, and the step's change is −2·C2. */
static void load(strips *s, const slab_layout *l, uint64_t batch)
{
    const uint64_t group_bits = (uint64_t)STRIP_GROUP * STRIP_DIGIT_BITS;
    s->digits = ((l->strip_bits - 1) / group_bits + 1) * STRIP_GROUP;
    for (size_t lane = 0; lane < STRIP_LANES; lane++) {
        const uint64_t start = strip_start(l, batch, lane);
        const uint64_t end = start + l->strip_bits;
        int64_t step = 0;
        int64_t change = 0;
        for (size_t i = 0; i < s->digits; i++) {
            const uint64_t from = start + i * STRIP_DIGIT_BITS;
            const int64_t c2 = (int64_t)digit_at(l->plan->C[2], from, end);
            step = (step >> STRIP_DIGIT_BITS) + (int64_t)digit_at(l->plan->C[1], from, end) - c2;
            change = (change >> STRIP_DIGIT_BITS) - 2 * c2;
            s->slab[i][lane] = digit_at(l->plan->C[0], from, end);
            s->step[i][lane] = (uint64_t)step & STRIP_DIGIT_MASK;
            s->change[i][lane] = (uint64_t)change & STRIP_DIGIT_MASK;
        }
    }
}

/* Just past the highest one of these strips, counted from the start of their slab; or 0. */
static uint64_t highest_one(const strips *s, const slab_layout *l, uint64_t batch)
{
    for (size_t lane = STRIP_LANES; lane-- > 0;)
        for (size_t i = s->digits; i-- > 0;)
            if (s->slab[i][lane] != 0)
                return strip_start(l, batch, lane) + i * STRIP_DIGIT_BITS + 64 -
                       (uint64_t)__builtin_clzll(s->slab[i][lane]);
    return 0;
}

static void weigh_batch(const void *context, uint64_t batch, void *slot)
{
    const slab_layout *l = context;
    strips s;
    slab_tally tally = {0};
    load(&s, l, batch);
    for (uint64_t left = l->slab_count - 1, count = 0; left > 0; left -= count) {
        count = left < STRIP_STEPS ? left : STRIP_STEPS;
        tally.weight += l->kernel(&s, count);
    }
    tally.length = (l->slab_count - 1) * l->slab_bits + highest_one(&s, l, batch);
    tally.weight += l->kernel(&s, 1);
    *(slab_tally *)slot = tally;
}

static bool add_batch(void *context, uint64_t batch, void *slot)
{
    slab_layout *l = context;
    const slab_tally *part = slot;
    l->tally.weight += part->weight;
    if (part->length > l->tally.length)
        l->tally.length = part->length;
    job_progress(l->job, "forming M", (double)(batch + 1) / (double)l->batches);
    return true;
}

bool slab_weigh(slab_tally *tally, const slab_plan *plan, job *j)
{
    const bool is_long = plan->n >= THREADED_MODULUS;
    if (is_long && !job_announce_long(j, "forming M"))
        return false;
    slab_layout l = layout_of(plan, j->kernel);
    l.job = j;
    pipeline_run(&(pipeline){.context = &l,
                             .count = l.batches,
                             .threads = is_long ? j->threads : 1,
                             .slot_size = sizeof(slab_tally),
                             .produce = weigh_batch,
                             .consume = add_batch});
    *tally = l.tally;
    return true;
}

static void deposit(mp_limb_t *limbs, uint64_t position, uint64_t digit)
{
    const uint64_t offset = position % GMP_NUMB_BITS;
    limbs[position / GMP_NUMB_BITS] |= digit << offset;
    if (offset > 0)
        limbs[position / GMP_NUMB_BITS + 1] |= digit >> (GMP_NUMB_BITS - offset);
}

void slab_assemble(mpz_t M, const slab_plan *plan, kernel_kind kernel)
{
    const slab_layout l = layout_of(plan, kernel);
    const uint64_t overhang = (uint64_t)STRIP_LANES * STRIP_DIGITS * STRIP_DIGIT_BITS;
    const size_t size = (l.slab_count * l.slab_bits + 2 * overhang) / GMP_NUMB_BITS + 2;
    mp_limb_t *limbs = mpz_limbs_write(M, (mp_size_t)size);
    memset(limbs, 0, size * sizeof *limbs);
    for (uint64_t batch = 0; batch < l.batches; batch++) {
        strips s;
        load(&s, &l, batch);
        for (uint64_t z = 0; z < l.slab_count; z++, l.kernel(&s, 1))
            for (size_t lane = 0; lane < STRIP_LANES; lane++)
                for (size_t i = 0; i < s.digits; i++)
                    if (s.slab[i][lane] != 0)
                        deposit(limbs,
                                z * l.slab_bits + strip_start(&l, batch, lane) +
                                    i * STRIP_DIGIT_BITS,
                                s.slab[i][lane]);
    }
    mpz_limbs_finish(M, (mp_size_t)size);
}
