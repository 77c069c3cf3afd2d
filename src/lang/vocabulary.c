#include "lang/vocabulary.h"

#include <string.h>

const command *vocabulary_command(const vocabulary *v, const char *name, size_t length)
{
    const char initial = ascii_lower(*name); /* most words are told apart by it */
    for (const command *const *c = v->commands; *c != NULL; c++)
        if ((*(*c)->name == initial && is_same_word(name, length, (*c)->name)) ||
            ((*c)->alias != NULL && is_same_word(name, length, (*c)->alias)))
            return *c;
    return NULL;
}

const function *vocabulary_function(const vocabulary *v, const char *name)
{
    for (const function_group *const *group = v->groups; *group != NULL; group++)
        for (const function *f = (*group)->functions; f->name != NULL; f++)
            if (*f->name == *name && strcmp(f->name, name) == 0)
                return f;
    return NULL;
}
