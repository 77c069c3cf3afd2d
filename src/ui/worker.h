/* Long work in a child process. GMP cannot be stopped in mid-call, but a process can: Ctrl-C, the
   time limit and a lack of memory all end the child, and leave the parent's state whole. */
#ifndef ECTERM_UI_WORKER_H
#define ECTERM_UI_WORKER_H

#include <sys/types.h>

#include "base/failure.h"

/* {0} has not forked. */
typedef struct {
    enum { WORKER_NONE, WORKER_PARENT, WORKER_CHILD } role;
    pid_t child;
    int descriptor;
} worker;

/* Returns in both processes, each with its role. The caller must have no other thread. */
bool worker_fork(worker *w, failure *f);

/* In the child. A message is a letter for its kind, and any bytes. */
void worker_post(const worker *w, char kind, const void *bytes, size_t length);
_Noreturn void worker_finish(void);

typedef struct {
    void *context;
    /* Many times a second. To end the work it fills the failure and returns false. */
    bool (*go_on)(void *context, failure *f);
    /* Returns whether more is to come. */
    bool (*hear)(void *context, char kind, const char *bytes, size_t length);
} worker_listener;

/* In the parent. The failure is filled if the child is stopped, or ends before its last message. */
void worker_listen(const worker *w, const worker_listener *l, failure *f);

/* Collects a worker that was slow to die. */
void worker_reap(bool wait);

/* The failure of a process, worker or not, that has used up the system's limit on its time. */
void worker_blame_time(failure *f);

#endif
