/* Finds the cyclic factors of the group of smooth points modulo a prime. */
#ifndef ECTERM_GROUP_STRUCTURE_H
#define ECTERM_GROUP_STRUCTURE_H

#include "group/cyclic_factors.h"

void structure_init(group_structure *s);
void structure_clear(group_structure *s);

typedef enum { STRUCTURE_ORDERS, STRUCTURE_WITH_GENERATORS } structure_detail;

/* At any prime, good or bad. The same question always gets the same generators. The orders alone
   are much quicker to find, and need less of the group's order to be factored. */
bool structure_find(group_structure *out, const curve *E, const mpz_t p, structure_detail detail,
                    job *j);

#endif
