/* The topics of `help` that are not commands or terms. */
#ifndef ECTERM_SHELL_HELP_H
#define ECTERM_SHELL_HELP_H

typedef struct {
    const char *name;
    const char *introduction;
    const char *rows; /* on each line a phrase, a tab, and its meaning */
} help_topic;

/* Ends with a NULL name. */
extern const help_topic help_topics[];

#endif
