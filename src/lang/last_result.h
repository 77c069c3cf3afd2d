/* Keeping a statement's result in the state, and going back to the state that it saw. */
#ifndef ECTERM_LANG_LAST_RESULT_H
#define ECTERM_LANG_LAST_RESULT_H

#include "lang/statement.h"

/* Makes this the state's last result. To be called before the outcome is committed. The report may
   point into the statement's tree, which is taken over. */
void last_result_take(state *s, statement *st, const outcome *o);

/* Puts the state back as the last result found it, and then forward again. Nothing may be committed
   between the two. */
void last_result_rewind(state *s);
void last_result_return(state *s);

#endif
