/* The topic `groups`: a sum, a double, and the orders of a group and of a point, in turn. */
#ifndef ECTERM_COMMANDS_SHARED_GROUP_TOPIC_H
#define ECTERM_COMMANDS_SHARED_GROUP_TOPIC_H

#include "commands/shared/draft.h"

bool pose_group(draft *d);

#endif
