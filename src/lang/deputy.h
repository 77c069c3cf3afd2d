/* An evaluator for another thread. It sees the names as the original saw them when it was made, and
   shares nothing with it that changes. */
#ifndef ECTERM_LANG_DEPUTY_H
#define ECTERM_LANG_DEPUTY_H

#include "lang/evaluator.h"

/* Its job has that much memory and that observer, and its one thread until it is given more. It is
   made and freed on the original's thread. */
evaluator *deputy_new(const evaluator *original, double memory, observer watcher);
void deputy_free(evaluator *e);

/* A number that grows whenever the deputy has noted something new in its outcome, which nobody else
   sees: a warning, the plane curve that it is about, or that the curve's own modulus is used. */
static inline size_t deputy_notes(const evaluator *e)
{
    return e->outcome->warnings.count + (e->outcome->plane != NULL) +
           (e->outcome->domain.kind != VALUE_NONE);
}

#endif
