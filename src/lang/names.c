#include "lang/names.h"

#include <string.h>

#include "base/memory.h"
#include "base/suggest.h"
#include "lang/foreign.h"
#include "syntax/parser.h"
#include "term/graph.h"
#include "term/native.h"

void names_bind(expr *tree, state *s, const definition *within)
{
    const bool is_variable = tree->kind == EXPR_NAME || form_is(tree, FORM_BINDER);
    if (is_variable || tree->kind == EXPR_CALL)
        tree->tag = state_intern(s, tree->name);
    if (is_variable && within != NULL) {
        const size_t index = definition_find(within, tree->name);
        tree->slot = index < within->count ? (uint32_t)index + 1 : 0;
    }
    for (expr *operand = tree->first; operand != NULL; operand = operand->next)
        names_bind(operand, s, within);
}

bool names_fail_uncallable(const state *s, const char *name, failure *f)
{
    const command *c = vocabulary_command(s->vocabulary, name, strlen(name));
    if (c != NULL && vocabulary_function(s->vocabulary, c->name) == NULL)
        return FAIL(f, FAILURE_SYNTAX, "%s is a command and not a function; see: help %s", name,
                    c->name);
    if (state_has_variable(s, name))
        return FAIL(f, FAILURE_SYNTAX,
                    "%s is a variable and not a function; an item of a list is %s[1], and a "
                    "product needs a *",
                    name, name);
    if (foreign_function(name) != NULL)
        return FAIL(f, FAILURE_SYNTAX, "unknown function or term %s; %s", name,
                    foreign_function(name));
    suggestion near = {.typed = name};
    for (size_t i = 0; i < s->terms.count; i++)
        suggestion_offer(&near, s->terms.entries[i].name);
    for (const function_group *const *group = s->vocabulary->groups; *group != NULL; group++)
        for (const function *known = (*group)->functions; known->name != NULL; known++)
            suggestion_offer(&near, known->name);
    return FAIL(f, FAILURE_SYNTAX, "unknown function or term %s%s", name,
                suggestion_phrase(&near, "; see help functions, or show for the terms").text);
}

bool names_check_call(const state *s, const expr *call, failure *f)
{
    const symbol *callee = &s->symbols[call->tag];
    if (callee->is_defined)
        return term_check_call(&s->terms, call, f);
    if (callee->function == NULL)
        return names_fail_uncallable(s, call->name, f);
    const size_t given = expr_count_children(call);
    return (given >= callee->function->least && given <= callee->function->most) ||
           FAIL(f, FAILURE_SYNTAX, "%s cannot take %zu argument%s; it is written %s", call->name,
                given, given == 1 ? "" : "s", callee->function->usage);
}

bool names_starts_native_call(const char *name, size_t length)
{
    for (const native *n = natives; name[length] == '(' && n->name != NULL; n++)
        if (strncmp(name, n->name, length) == 0 && n->name[length] == '\0')
            return true;
    return false;
}

bool names_is_zero_point(const char *name)
{
    return strcmp(name, "O") == 0;
}

bool names_fail_unknown(const state *s, const char *name, failure *f)
{
    const term *defined = term_find(&s->terms, name);
    const function *known = vocabulary_function(s->vocabulary, name);
    if (defined != NULL ? defined->definition.arity == 0 : known != NULL && known->least == 0)
        return FAIL(f, FAILURE_SYNTAX, "%s is a function; for its value, write %s()", name, name);
    if (defined != NULL || known != NULL)
        return FAIL(f, FAILURE_SYNTAX, "%s needs its arguments: %s(...)", name, name);
    suggestion near = {.typed = name};
    for (size_t i = 0; i < s->symbol_count; i++)
        if (symbol_is_variable(&s->symbols[i]))
            suggestion_offer(&near, s->symbols[i].name);
    return FAIL(f, FAILURE_DOMAIN, "unknown variable %s%s", name,
                suggestion_phrase(&near, parser_missing_space(name).text).text);
}

/* `checked` has the definitions that are known to be terms. */
static bool is_term(const state *s, const expr *tree, map *checked)
{
    if (tree->kind == EXPR_FORM)
        return false;
    for (const expr *operand = tree->first; operand != NULL; operand = operand->next)
        if (!is_term(s, operand, checked))
            return false;
    if (tree->kind != EXPR_CALL)
        return true;
    if (!s->symbols[tree->tag].is_defined)
        return native_takes(tree);
    const term *own = state_definition(s, tree->name);
    return own == NULL || map_put(checked, tree->name, checked) != NULL ||
           names_defines_term(s, own);
}

bool names_is_plain(const state *s, const expr *tree)
{
    static const char *const functions[] = {"len", "min", "max", "abs", "isqrt", "gcd", "if"};
    for (const expr *operand = tree->first; operand != NULL; operand = operand->next)
        if (!names_is_plain(s, operand))
            return false;
    if (tree->kind == EXPR_FORM)
        return tree->form != FORM_POINT && tree->form != FORM_COMPREHENSION &&
               tree->form != FORM_COMMAND;
    for (size_t i = 0; tree->kind == EXPR_CALL && i < LENGTH_OF(functions); i++)
        if (strcmp(tree->name, functions[i]) == 0)
            return !s->symbols[tree->tag].is_defined;
    return tree->kind != EXPR_CALL;
}

bool names_defines_term(const state *s, const term *t)
{
    failure unused;
    term_graph graph;
    const bool result = graph_init(&graph, t, &s->terms, &unused) && graph.is_term;
    graph_clear(&graph);
    return result;
}

bool names_is_term(const state *s, const expr *tree)
{
    map checked = {0};
    const bool result = is_term(s, tree, &checked);
    map_clear(&checked, NULL);
    return result;
}
