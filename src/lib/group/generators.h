/* Generators for a group whose structure is known. */
#ifndef ECTERM_GROUP_GENERATORS_H
#define ECTERM_GROUP_GENERATORS_H

#include "group/cyclic_factors.h"
#include "group/field_group.h"

/* Fills in the generators and their status. The first is the point of its order with the least x.
 */
bool generators_find(group_structure *s, const field_group *F, job *j);

#endif
