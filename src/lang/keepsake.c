#include "lang/keepsake.h"

void keepsake_share(keepsake *k)
{
    if (k != NULL)
        pool_share(k->pool);
}

void keepsake_release(keepsake *k)
{
    if (k != NULL)
        pool_release(k->pool);
}

void keepsake_note_change(keepsake *k, uint32_t index, value former)
{
    LIST_ADD(k->pool, k->changes, (former_value){index, value_keep(k->pool, value_share(former))});
}
