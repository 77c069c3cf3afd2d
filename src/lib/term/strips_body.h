/* The body of every slab kernel. The file that includes it defines
     vector       a GCC vector of uint64_t,
     ones_of()    the ones in STRIP_GROUP vectors, as a vector of counts,
     KERNEL       the function's name, and TARGET, its attributes. */
#include <stdbool.h>

enum { WIDTH = sizeof(vector) / sizeof(uint64_t) };

#define AT(digits, i) (*(vector *)&(digits)[i][lane])
#define EACH_DIGIT _Pragma("GCC unroll 4") for (size_t i = 0; i < STRIP_GROUP; i++)

/* A group of digits, in registers. Digit i runs i slabs behind the lowest, so the carry that it
   needs is from the turn before, and no addition of a turn waits for another. */
typedef struct {
    vector slab[STRIP_GROUP], step[STRIP_GROUP], change[STRIP_GROUP];
    vector carry[STRIP_GROUP]; /* into each digit */
} group;

/* Counts the ones of each digit, and moves it on by a slab. In the first and the last few turns,
   which are not `full`, some digits are done, or have yet to start, so that turn − i wraps round.
 */
TARGET __attribute__((always_inline)) static inline vector
take_turn(group *g, vector *carries, size_t turn, size_t count, bool full)
{
    vector counted[STRIP_GROUP];
    EACH_DIGIT
        counted[i] = full || turn - i < count ? g->slab[i] : (vector){0};
    const vector ones = ones_of(counted);
    if (full || turn < count)
        g->carry[0] = carries[turn];
    EACH_DIGIT {
        const size_t d = STRIP_GROUP - 1 - i;
        if (!full && turn - d >= count)
            continue;
        const vector sum = g->slab[d] + g->step[d] + g->carry[d];
        *(i == 0 ? &carries[turn - d] : &g->carry[d + 1]) = sum >> STRIP_DIGIT_BITS;
        g->slab[d] = sum & STRIP_DIGIT_MASK;
        g->step[d] += g->change[d];
    }
    return ones;
}

TARGET uint64_t KERNEL(strips *s, size_t count)
{
    vector ones = {0};
    for (size_t lane = 0; lane < STRIP_LANES; lane += WIDTH) {
        /* What each addition of one group of digits passes up to the next group. */
        vector carries[STRIP_STEPS];
        vector step_carry = {0};
        for (size_t z = 0; z < count; z++)
            carries[z] = step_carry;

        for (size_t low = 0; low < s->digits; low += STRIP_GROUP) {
            group g;
            EACH_DIGIT {
                g.slab[i] = AT(s->slab, low + i);
                g.step[i] = AT(s->step, low + i);
                g.change[i] = AT(s->change, low + i);
                g.carry[i] = (vector){0};
            }
            size_t turn = 0;
            for (; turn < STRIP_GROUP - 1; turn++)
                ones += take_turn(&g, carries, turn, count, false);
            for (; turn < count; turn++)
                ones += take_turn(&g, carries, turn, count, true);
            for (; turn < count + STRIP_GROUP - 1; turn++)
                ones += take_turn(&g, carries, turn, count, false);
            EACH_DIGIT {
                g.step[i] += step_carry;
                step_carry = g.step[i] >> STRIP_DIGIT_BITS;
                AT(s->step, low + i) = g.step[i] & STRIP_DIGIT_MASK;
                AT(s->slab, low + i) = g.slab[i];
            }
        }
    }
    uint64_t total = 0;
    for (size_t i = 0; i < WIDTH; i++)
        total += ones[i];
    return total;
}
