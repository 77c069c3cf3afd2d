/* The topics of exercises. To add one, write the function that poses it and give it a row. */
#ifndef ECTERM_COMMANDS_SHARED_TOPICS_H
#define ECTERM_COMMANDS_SHARED_TOPICS_H

#include "commands/shared/draft.h"

typedef struct {
    const char *name;
    /* Throws the dice, and fills in the draft. It returns false if they gave nothing suitable. */
    bool (*pose)(draft *d);
} exercise_topic;

/* From the easiest to the hardest. It ends with a NULL name. */
extern const exercise_topic exercise_topics[];

#endif
