/* Tasks wait until they fill the lanes. One that a search leaves unsolved joins the next search,
   and after that goes to bsgs.c. */
#include "trace/lanes.h"

#include "base/memory.h"
#include "trace/bsgs.h"

/* A search repays its cost if it has a task for every three bits of the primes. */
enum { BITS_PER_TASK = 3 };

struct lane_queue {
    kernel_kind kernel;
    lane_task tasks[LANES];
    size_t count;
    size_t retried; /* so many at the front have failed once */
    uint64_t round;
    lane_space space;
};

lane_queue *lanes_start(kernel_kind kernel)
{
    lane_queue *queue = memory_new(1, sizeof *queue);
    queue->kernel = kernel_resolve(kernel);
    return queue;
}

/* NULL if the tasks are done sooner one at a time. */
static const lane_ops *ops_for(const lane_batch *batch, kernel_kind kernel)
{
    static const lane_ops *const kernels[KERNEL_COUNT] = {
        [KERNEL_PORTABLE] = &lane_ops_portable,
#if MACHINE_X86
        [KERNEL_AVX2] = &lane_ops_avx2,
        [KERNEL_AVX512] = &lane_ops_avx512,
#endif
    };
    const int bits = word_bits(batch->largest);
    const lane_ops *ops = bits <= kernels[kernel]->prime_bits ? kernels[kernel] : &lane_ops_words;
    return bits <= ops->prime_bits && (int)batch->count * BITS_PER_TASK >= bits ? ops : NULL;
}

static void run_batch(lane_queue *q)
{
    lane_batch batch = {.tasks = q->tasks, .count = q->count, .round = q->round++};
    for (size_t i = 0; i < q->count; i++)
        batch.largest = q->tasks[i].p > batch.largest ? q->tasks[i].p : batch.largest;
    const lane_ops *ops = ops_for(&batch, q->kernel);
    const uint64_t solved = ops != NULL ? lane_search(&batch, ops, &q->space) : 0;
    q->count = 0;
    for (size_t i = 0; i < batch.count; i++) {
        const lane_task task = q->tasks[i];
        if (solved >> i & 1)
            continue;
        if (ops == NULL || i < q->retried)
            *task.trace = bsgs_trace(task.A, task.B, task.p);
        else
            q->tasks[q->count++] = task;
    }
    q->retried = q->count;
}

void lanes_add(lane_queue *queue, lane_task task)
{
    queue->tasks[queue->count++] = task;
    while (queue->count == LANES)
        run_batch(queue);
}

void lanes_finish(lane_queue *queue)
{
    while (queue->count > 0)
        run_batch(queue);
    free(queue->space.block);
    free(queue);
}
