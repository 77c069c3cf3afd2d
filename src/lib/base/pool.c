#include "base/pool.h"

#include <string.h>

#include "base/memory.h"

enum { FIRST_BYTES = 768, BLOCK_BYTES = 1 << 13, ALIGNMENT = 8 };

typedef struct debt debt;
struct debt {
    debt *earlier;
    void (*release)(void *);
    void *object;
};

struct pool {
    size_t owners;
    char *unused;
    size_t room;
    debt *debts;
    _Alignas(ALIGNMENT) char first[FIRST_BYTES];
};

pool *pool_new(void)
{
    pool *p = memory_resize(NULL, 1, sizeof *p);
    p->owners = 1;
    p->unused = p->first;
    p->room = sizeof p->first;
    p->debts = NULL;
    return p;
}

pool *pool_share(pool *p)
{
    if (p != NULL)
        p->owners++;
    return p;
}

/* The latest debt is paid first, so none is in a block that has gone. */
void pool_release(pool *p)
{
    if (p == NULL || --p->owners > 0)
        return;
    while (p->debts != NULL) {
        const debt due = *p->debts;
        p->debts = due.earlier;
        due.release(due.object);
    }
    free(p);
}

/* A block starts with the debt that frees it. */
static char *add_block(pool *p, size_t bytes)
{
    debt *block = memory_resize(NULL, sizeof *block + bytes, 1);
    *block = (debt){p->debts, free, block};
    p->debts = block;
    return (char *)(block + 1);
}

static void *claim(pool *p, size_t bytes)
{
    bytes = (bytes + ALIGNMENT - 1) / ALIGNMENT * ALIGNMENT;
    if (bytes > BLOCK_BYTES / 2)
        return add_block(p, bytes);
    if (bytes > p->room) {
        p->unused = add_block(p, BLOCK_BYTES);
        p->room = BLOCK_BYTES;
    }
    p->unused += bytes;
    p->room -= bytes;
    return p->unused - bytes;
}

void *pool_take(pool *p, size_t count, size_t size)
{
    return memset(claim(p, count * size), 0, count * size);
}

void *pool_copy(pool *p, const void *bytes, size_t size)
{
    return memcpy(claim(p, size), bytes, size);
}

const char *pool_text(pool *p, const char *bytes, size_t length)
{
    char *copy = memcpy(claim(p, length + 1), bytes, length);
    copy[length] = '\0';
    return copy;
}

const char *pool_format(pool *p, const char *format, ...)
{
    text made = {0};
    va_list arguments;
    va_start(arguments, format);
    text_vaddf(&made, format, arguments);
    va_end(arguments);
    const char *kept = pool_text(p, text_view(&made), made.length);
    text_clear(&made);
    return kept;
}

/* GMP reads a limb even of zero. */
mpz_srcptr pool_integer(pool *p, const mpz_t z)
{
    const size_t size = mpz_size(z);
    const mp_limb_t *limbs = size > 0 ? pool_copy(p, mpz_limbs_read(z), size * sizeof *limbs)
                                      : pool_take(p, 1, sizeof *limbs);
    return mpz_roinit_n(claim(p, sizeof(mpz_t)), limbs, mpz_sgn(z) * (mp_size_t)size);
}

mpz_srcptr pool_word(pool *p, int64_t word)
{
    const mp_limb_t *limb = POOL_COPY(p, mp_limb_t, word < 0 ? -(uint64_t)word : (uint64_t)word);
    return mpz_roinit_n(claim(p, sizeof(mpz_t)), limb, word < 0 ? -1 : 1);
}

void pool_defer(pool *p, void (*release)(void *), void *object)
{
    debt *added = claim(p, sizeof *added);
    *added = (debt){p->debts, release, object};
    p->debts = added;
}

/* The capacity is the next power of two, so it need not be stored. */
void *pool_extend(pool *p, void *items, size_t count, size_t size)
{
    if (count == 0)
        return claim(p, size);
    return (count & (count - 1)) != 0 ? items
                                      : memcpy(claim(p, 2 * count * size), items, count * size);
}

static void release_held(void *held)
{
    pool_release(held);
}

void pool_hold(pool *owner, pool *held)
{
    if (held != NULL)
        pool_defer(owner, release_held, pool_share(held));
}
