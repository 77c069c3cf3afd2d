#include "term/slab.h"

#include <string.h>

#include "base/pipeline.h"
#include "term/rows.h"
#include "term/strips.h"

/* Below this length of M the work is over before a thread has started. */
enum { THREADED_BITS = 1 << 28, GROUP_BITS = STRIP_GROUP * STRIP_DIGIT_BITS };

/* The most bits of M in one piece of work, which are a few milliseconds of counting. The pieces
   of an M that is stored are short, so that even a small one is made of many. */
static const uint64_t WEIGHED_PIECE_BITS = UINT64_C(1) << 32, STORED_PIECE_BITS = 1 << 21;

/* A piece of work is a batch of STRIP_LANES strips, through a run of slabs. */
typedef struct {
    const slab_plan *plan;
    strip_kernel *kernel;
    uint64_t slab_bits;
    uint64_t strip_cells, strip_bits;
    uint64_t batches;
    uint64_t runs, run_slabs;
    slab_tally tally;
    const job *job;
} slab_layout;

typedef struct {
    uint64_t batch;
    uint64_t z, end; /* its slabs */
} slab_piece;

strip_kernel *strip_kernel_of(kernel_kind kind)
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

static uint64_t divide_up(uint64_t x, uint64_t y)
{
    return (x + y - 1) / y;
}

/* A strip is padded to whole groups of digits, and the last batch to whole strips. This is the
   number of cells in a strip that leaves the least work, where a batch costs half a group more. */
static uint64_t best_strip_cells(uint64_t cells, uint64_t cell_bits)
{
    uint64_t best = 1, least = UINT64_MAX;
    for (uint64_t c = 1; c * cell_bits <= (uint64_t)STRIP_DIGITS * STRIP_DIGIT_BITS; c++) {
        const uint64_t work =
            divide_up(cells, c * STRIP_LANES) * (2 * divide_up(c * cell_bits, GROUP_BITS) + 1);
        if (work < least) {
            least = work;
            best = c;
        }
    }
    return best;
}

static slab_layout layout_of(const slab_plan *plan, kernel_kind kernel, uint64_t piece_bits)
{
    const uint64_t cell_bits = 2 * plan->w;
    const uint64_t cells = plan->n * plan->n;
    const uint64_t strip_cells = best_strip_cells(cells, cell_bits);
    const uint64_t run_slabs = piece_bits / (STRIP_LANES * strip_cells * cell_bits);
    return (slab_layout){.plan = plan,
                         .kernel = strip_kernel_of(kernel),
                         .slab_bits = cells * cell_bits,
                         .strip_cells = strip_cells,
                         .strip_bits = strip_cells * cell_bits,
                         .batches = divide_up(cells, strip_cells * STRIP_LANES),
                         .runs = divide_up(plan->T, run_slabs),
                         .run_slabs = run_slabs};
}

static slab_piece piece_at(const slab_layout *l, uint64_t index)
{
    const uint64_t z = index % l->runs * l->run_slabs;
    return (slab_piece){index / l->runs, z,
                        z + l->run_slabs < l->plan->T ? z + l->run_slabs : l->plan->T};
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

/* The slab at z is C0 + z·(C1 − z·C2), its step is C1 − (2z + 1)·C2, and the step's change is
   −2·C2. A step may be negative, so its two parts, which keep to their cells, are cut up first. */
static void load(strips *s, const slab_layout *l, slab_piece at)
{
    const uint64_t cells = l->plan->n * l->plan->n;
    const uint64_t first = at.batch * STRIP_LANES * l->strip_cells;
    const uint64_t past = first + STRIP_LANES * l->strip_cells;
    mpz_t C[SLAB_COEFFICIENTS], fall;
    mpz_inits(C[0], C[1], C[2], fall, NULL);
    rows_form_cells(C, l->plan, first, past < cells ? past : cells);
    mpz_mul_ui(fall, C[2], at.z);
    mpz_sub(fall, C[1], fall);
    mpz_addmul_ui(C[0], fall, at.z);
    mpz_mul_ui(fall, C[2], 2 * at.z + 1);

    s->digits = divide_up(l->strip_bits, GROUP_BITS) * STRIP_GROUP;
    for (size_t lane = 0; lane < STRIP_LANES; lane++) {
        const uint64_t start = lane * l->strip_bits;
        const uint64_t end = start + l->strip_bits;
        int64_t step = 0;
        int64_t change = 0;
        for (size_t i = 0; i < s->digits; i++) {
            const uint64_t from = start + i * STRIP_DIGIT_BITS;
            step = (step >> STRIP_DIGIT_BITS) + (int64_t)digit_at(C[1], from, end) -
                   (int64_t)digit_at(fall, from, end);
            change = (change >> STRIP_DIGIT_BITS) - 2 * (int64_t)digit_at(C[2], from, end);
            s->slab[i][lane] = digit_at(C[0], from, end);
            s->step[i][lane] = (uint64_t)step & STRIP_DIGIT_MASK;
            s->change[i][lane] = (uint64_t)change & STRIP_DIGIT_MASK;
        }
    }
    mpz_clears(C[0], C[1], C[2], fall, NULL);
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

static void weigh_piece(const void *context, uint64_t index, void *slot)
{
    const slab_layout *l = context;
    const slab_piece at = piece_at(l, index);
    strips s;
    slab_tally tally = {0};
    load(&s, l, at);
    for (uint64_t left = at.end - at.z - 1, count = 0; left > 0; left -= count) {
        count = left < STRIP_STEPS ? left : STRIP_STEPS;
        tally.weight += l->kernel(&s, count);
    }
    tally.length = (at.end - 1) * l->slab_bits + highest_one(&s, l, at.batch);
    tally.weight += l->kernel(&s, 1);
    *(slab_tally *)slot = tally;
}

static bool add_piece(void *context, uint64_t index, void *slot)
{
    slab_layout *l = context;
    const slab_tally *part = slot;
    const slab_piece at = piece_at(l, index);
    l->tally.weight += part->weight;
    if (part->length > l->tally.length)
        l->tally.length = part->length;
    return job_progress(l->job, "forming M",
                        ((double)at.batch + (double)at.end / (double)l->plan->T) /
                            (double)l->batches);
}

bool slab_weigh(slab_tally *tally, const slab_plan *plan, job *j)
{
    slab_layout l = layout_of(plan, j->kernel, WEIGHED_PIECE_BITS);
    const bool is_long = plan->T * l.slab_bits >= THREADED_BITS;
    if (is_long && !job_announce_long(j, "forming M"))
        return false;
    l.job = j;
    const bool ok = pipeline_run(&(pipeline){.context = &l,
                                             .count = l.batches * l.runs,
                                             .threads = is_long ? j->threads : 1,
                                             .slot_size = sizeof(slab_tally),
                                             .produce = weigh_piece,
                                             .consume = add_piece});
    *tally = l.tally;
    return ok;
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
    const slab_layout l = layout_of(plan, kernel, STORED_PIECE_BITS);
    const uint64_t overhang = (uint64_t)STRIP_LANES * STRIP_DIGITS * STRIP_DIGIT_BITS;
    const size_t size = (plan->T * l.slab_bits + 2 * overhang) / GMP_NUMB_BITS + 2;
    mp_limb_t *limbs = mpz_limbs_write(M, (mp_size_t)size);
    memset(limbs, 0, size * sizeof *limbs);
    for (uint64_t index = 0; index < l.batches * l.runs; index++) {
        const slab_piece at = piece_at(&l, index);
        strips s;
        load(&s, &l, at);
        for (uint64_t z = at.z; z < at.end; z++, l.kernel(&s, 1))
            for (size_t lane = 0; lane < STRIP_LANES; lane++)
                for (size_t i = 0; i < s.digits; i++)
                    if (s.slab[i][lane] != 0)
                        deposit(limbs,
                                z * l.slab_bits + strip_start(&l, at.batch, lane) +
                                    i * STRIP_DIGIT_BITS,
                                s.slab[i][lane]);
    }
    mpz_limbs_finish(M, (mp_size_t)size);
}
