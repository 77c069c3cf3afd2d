/* The body of every slab kernel. The file that includes it defines
     vector       a GCC vector of uint64_t,
     ones_of()    the ones in STRIP_GROUP vectors, as a vector of counts,
     KERNEL       the function's name, and TARGET, its attributes. */

enum { WIDTH = sizeof(vector) / sizeof(uint64_t) };

#define AT(digits, i) (*(vector *)&(digits)[i][lane])
#define EACH_DIGIT _Pragma("GCC unroll 4") for (size_t i = 0; i < STRIP_GROUP; i++)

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
            vector slab[STRIP_GROUP], step[STRIP_GROUP], change[STRIP_GROUP];
            EACH_DIGIT {
                slab[i] = AT(s->slab, low + i);
                step[i] = AT(s->step, low + i);
                change[i] = AT(s->change, low + i);
            }
            for (size_t z = 0; z < count; z++) {
                vector carry = carries[z];
                ones += ones_of(slab);
                EACH_DIGIT {
                    const vector sum = slab[i] + step[i] + carry;
                    carry = sum >> STRIP_DIGIT_BITS;
                    slab[i] = sum & STRIP_DIGIT_MASK;
                    step[i] += change[i];
                }
                carries[z] = carry;
            }
            EACH_DIGIT {
                step[i] += step_carry;
                step_carry = step[i] >> STRIP_DIGIT_BITS;
                AT(s->step, low + i) = step[i] & STRIP_DIGIT_MASK;
                AT(s->slab, low + i) = slab[i];
            }
        }
    }
    uint64_t total = 0;
    for (size_t i = 0; i < WIDTH; i++)
        total += ones[i];
    return total;
}
