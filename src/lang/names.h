/* From the names in a tree to what they mean. */
#ifndef ECTERM_LANG_NAMES_H
#define ECTERM_LANG_NAMES_H

#include "lang/state.h"
#include "syntax/caret.h"

/* Gives each name its symbol and, within a definition, its slot. `within` may be NULL. */
void names_bind(expr *tree, state *s, const definition *within);

/* Checks that a call names a definition or a function, with the right number of arguments. */
bool names_check_call(const state *s, const expr *call, failure *f);

/* Fills the failure for a call of a name that is neither. Returns false. */
bool names_fail_uncallable(const state *s, const char *name, failure *f);

/* Whether the name of this length is a function of terms, such as gcd, and a bracket follows. */
bool names_starts_native_call(const char *name, size_t length);

/* Fills the failure for a variable that has no value. Returns false. */
bool names_fail_unknown(const state *s, const char *name, failure *f);

/* Whether the tree has only the operations of a term, and so does all that it calls. */
bool names_is_term(const state *s, const expr *tree);
bool names_defines_term(const state *s, const term *t);

/* Unless it is a variable. */
bool names_is_zero_point(const char *name);

/* Whether a tree is simple arithmetic on numbers and lists, which asks for no curve and warns of
   nothing. */
bool names_is_plain(const state *s, const expr *tree);

#endif
