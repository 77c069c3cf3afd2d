#include "support.h"

#include "trace/bsgs.h"
#include "trace/cornacchia.h"
#include "trace/lanes.h"

/* The sizes at which some kernel changes its arithmetic or ends, and a few between. */
static const int sizes[] = {11, 16, 25, 27, 32, 41, 45, 51};

/* NULL if this machine cannot run it. KERNEL_AUTO stands for the words. */
static const lane_ops *ops_of(kernel_kind kernel)
{
#if MACHINE_X86
    if (kernel == KERNEL_AVX2 && kernel_is_available(kernel))
        return &lane_ops_avx2;
    if (kernel == KERNEL_AVX512 && kernel_is_available(kernel))
        return &lane_ops_avx512;
#endif
    return kernel == KERNEL_AUTO       ? &lane_ops_words
           : kernel == KERNEL_PORTABLE ? &lane_ops_portable
                                       : NULL;
}

static uint64_t prime_below(uint64_t n)
{
    while (!word_is_prime(--n))
        ;
    return n;
}

static uint64_t times(uint64_t a, uint64_t b, uint64_t p)
{
    return (uint64_t)((double_word)a * b % p);
}

static lane_task draw_task(uint64_t p, int64_t *trace)
{
    for (;;) {
        const uint64_t A = random_below(&seed, p), B = random_below(&seed, p);
        if ((4 * times(times(A, A, p), A, p) + 27 * times(B, B, p)) % p != 0)
            return (lane_task){p, A, B, trace};
    }
}

/* x becomes (5x)², so each product has the longest sums that are allowed. Half the lanes start near
   p/2, where a residue is largest. */
static void check_arithmetic(const lane_ops *ops, int bits)
{
    lane_moduli m = {.count = LANES};
    lane_words exact, got, wanted;
    for (size_t i = 0; i < LANES; i++) {
        m.p.at[i] = prime_below(i == 0 ? UINT64_C(1) << bits : m.p.at[i - 1]);
        exact.at[i] = i % 2 == 0 ? m.p.at[i] / 2 + i % 3 : random_below(&seed, m.p.at[i]);
    }
    ops->prepare(&m);
    residues x, sum, opposite;
    ops->enter(&x, &exact, &m);
    for (int round = 0; round < 200; round++) {
        ops->add(&sum, &x, &x, &m);
        ops->add(&sum, &sum, &sum, &m);
        ops->add(&sum, &sum, &x, &m);
        ops->sub(&opposite, &(residues){{0}}, &sum, &m);
        ops->mul(&x, &sum, &opposite, &m);
        for (size_t i = 0; i < LANES; i++) {
            const uint64_t p = m.p.at[i];
            exact.at[i] = times(5 * exact.at[i], 5 * (p - exact.at[i]), p);
        }
        ops->enter(&sum, &exact, &m);
        ops->name(&wanted, &sum, &m);
        ops->name(&got, &x, &m);
        for (size_t i = 0; i < LANES; i++)
            REQUIRE(got.at[i] == wanted.at[i], "round %d mod %lu", round, m.p.at[i]);
    }
}

START_TEST(lane_arithmetic_is_exact_at_every_size)
{
    const lane_ops *ops = ops_of(_i);
    for (int bits = 11; ops != NULL && bits <= ops->prime_bits; bits++)
        check_arithmetic(ops, bits);
}
END_TEST

/* A table would be right even if the lanes solved nothing, so this asks the search itself. Its
   primes are spread over a factor of two, and their multipliers differ in length. */
START_TEST(a_search_solves_most_of_its_lanes)
{
    lane_task tasks[LANES];
    int64_t traces[LANES] = {0}, wanted[LANES] = {0};
    lane_batch batch = {tasks, LANES - (size_t)_i, prime_below(UINT64_C(1) << sizes[_i]), 0};
    for (size_t i = 0; i < batch.count; i++) {
        const uint64_t p = prime_below(batch.largest + 1 - i * (batch.largest / 2 / LANES));
        tasks[i] = draw_task(p, &traces[i]);
        wanted[i] = bsgs_trace(tasks[i].A, tasks[i].B, p);
    }
    lane_space space = {0};
    for (kernel_kind kernel = KERNEL_AUTO; kernel < KERNEL_COUNT; kernel++, batch.round++) {
        const lane_ops *ops = ops_of(kernel);
        if (ops == NULL || ops->prime_bits < sizes[_i])
            continue;
        const uint64_t solved = lane_search(&batch, ops, &space);
        ck_assert_int_ge(__builtin_popcountll(solved), sizes[_i] < 25 ? 32 : 52);
        for (size_t i = 0; i < batch.count; i++)
            REQUIRE((solved >> i & 1) == 0 || traces[i] == wanted[i], "%s: %lu %lu mod %lu",
                    kernel_name(kernel), tasks[i].A, tasks[i].B, tasks[i].p);
    }
    free(space.block);
}
END_TEST

static void check_queue(const lane_task *tasks, const int64_t *wanted, size_t count)
{
    for (kernel_kind kernel = KERNEL_PORTABLE; kernel < KERNEL_COUNT; kernel++) {
        if (!kernel_is_available(kernel))
            continue;
        lane_queue *queue = lanes_start(kernel);
        for (size_t i = 0; i < count; i++) {
            *tasks[i].trace = INT64_MAX;
            lanes_add(queue, tasks[i]);
        }
        lanes_finish(queue);
        for (size_t i = 0; i < count; i++)
            REQUIRE(*tasks[i].trace == wanted[i], "%s: %lu %lu mod %lu", kernel_name(kernel),
                    tasks[i].A, tasks[i].B, tasks[i].p);
    }
}

/* At the least primes, special cases of the group law and points of small order are common. */
START_TEST(the_queue_agrees_with_a_sum_of_characters)
{
    enum { COUNT = 1500 };
    static lane_task tasks[COUNT];
    static int64_t traces[COUNT], wanted[COUNT];
    for (size_t i = 0; i < COUNT; i++) {
        const uint64_t p = prime_below((uint64_t)draw(1032, 1500));
        tasks[i] = draw_task(p, &traces[i]);
        wanted[i] = 0;
        for (uint64_t x = 0; x < p; x++)
            wanted[i] -= word_jacobi(x * x * x + tasks[i].A * x + tasks[i].B, p);
    }
    check_queue(tasks, wanted, COUNT);
}
END_TEST

/* Mod n² + 1, the twists of y² = x³ + x have the traces ±2n and ±2. Mod n² + n + 1, those of
   y² = x³ + 1 have ±(2n + 1) among theirs. These are the ends of Hasse's interval, and in each
   family one twist has the group (Z/n)², whose exponent is the least possible. */
START_TEST(the_queue_reaches_the_ends_and_the_least_exponents)
{
    enum { COUNT = 48 };
    for (uint64_t odd = 0; odd < 2; odd++) {
        uint64_t n = word_sqrt(UINT64_C(1) << sizes[_i]) - 1;
        while (!word_is_prime(n * n + odd * n + 1))
            n--;
        const uint64_t p = n * n + odd * n + 1;
        lane_task tasks[COUNT];
        int64_t traces[COUNT], wanted[COUNT];
        bool has_top = false, has_bottom = false, has_square = false;
        for (size_t i = 0; i < COUNT; i++) {
            const uint64_t c = 1 + random_below(&seed, p - 1);
            tasks[i] = (lane_task){p, odd ? 0 : c, odd ? c : 0, &traces[i]};
            wanted[i] = cornacchia_word_trace(tasks[i].A, tasks[i].B, p);
            has_top |= wanted[i] == (int64_t)word_sqrt(4 * p);
            has_bottom |= wanted[i] == -(int64_t)word_sqrt(4 * p);
            has_square |= wanted[i] == (int64_t)(p + 1 - n * n);
        }
        ck_assert(has_top && has_bottom && has_square);
        check_queue(tasks, wanted, COUNT);
    }
}
END_TEST

void add_lane_tests(TCase *tests)
{
    tcase_add_loop_test(tests, lane_arithmetic_is_exact_at_every_size, KERNEL_AUTO, KERNEL_COUNT);
    tcase_add_loop_test(tests, a_search_solves_most_of_its_lanes, 0, LENGTH_OF(sizes));
    tcase_add_test(tests, the_queue_agrees_with_a_sum_of_characters);
    tcase_add_loop_test(tests, the_queue_reaches_the_ends_and_the_least_exponents, 0,
                        LENGTH_OF(sizes));
}
