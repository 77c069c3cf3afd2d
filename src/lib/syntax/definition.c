#include "syntax/definition.h"

#include <string.h>

#include "base/bounds.h"
#include "base/memory.h"
#include "syntax/arithmetic.h"

void definition_clear(definition *d)
{
    for (size_t i = 0; i < d->count; i++) {
        free(d->bindings[i].name);
        expr_free(d->bindings[i].value);
    }
    free(d->bindings);
    free(d->name);
    free(d->base);
    expr_free(d->result);
}

void definition_bind(definition *d, binding b)
{
    d->bindings = memory_extend(d->bindings, d->count, sizeof *d->bindings);
    d->bindings[d->count++] = b;
}

size_t definition_find(const definition *d, const char *name)
{
    size_t i = 0;
    while (i < d->count && strcmp(d->bindings[i].name, name) != 0)
        i++;
    return i;
}

static bool parse_new_name(definition *d, parser *p, const char *wanted)
{
    const size_t at = p->token.start;
    char *name = parser_name(p, wanted);
    if (name == NULL)
        return false;
    const bool repeated = definition_find(d, name) < d->count;
    definition_bind(d, (binding){.name = name});
    if (repeated)
        return FAIL_AT(p->failure, at, FAILURE_SYNTAX, "the name %s is given twice", name);
    return d->count <= BOUND_DEF_NAMES ||
           FAIL_AT(p->failure, at, FAILURE_LIMIT, "a definition has at most %d names",
                   BOUND_DEF_NAMES);
}

static bool parse_parameters(definition *d, parser *p)
{
    if (!parser_expect(p, TOKEN_OPEN, "the parameters, as in def f(x, y) = x*y"))
        return false;
    if (!parser_at(p, TOKEN_CLOSE)) {
        do {
            if (!parse_new_name(d, p, "a parameter's name"))
                return false;
        } while (parser_accept(p, TOKEN_COMMA));
    }
    d->arity = d->count;
    return parser_expect(p, TOKEN_CLOSE, "a comma or )");
}

static bool parse_bindings(definition *d, parser *p)
{
    do {
        if (!parse_new_name(d, p, "a name for an intermediate") ||
            !parser_expect(p, TOKEN_EQUALS, "="))
            return false;
        expr *value = parse_expression(p);
        d->bindings[d->count - 1].value = value;
        if (value == NULL)
            return false;
    } while (parser_accept(p, TOKEN_COMMA));
    return parser_finish(p);
}

static bool at_variant(const parser *p)
{
    parser ahead = *p;
    return parser_accept(&ahead, TOKEN_EQUALS) && parser_accept(&ahead, TOKEN_NAME) &&
           parser_at_word(&ahead, "with");
}

bool parse_definition(definition *d, parser *p)
{
    *d = (definition){.offset = p->token.start};
    d->name = parser_name(p, "a name, as in def f(x, y) = x*y");
    if (d->name == NULL)
        return false;
    if (at_variant(p)) {
        parser_advance(p);
        d->base_offset = p->token.start;
        d->base = parser_name(p, "a term's name");
        return d->base != NULL && parser_accept_word(p, "with") && parse_bindings(d, p);
    }
    if (!parse_parameters(d, p) || !parser_expect(p, TOKEN_EQUALS, "="))
        return false;
    d->result = parse_expression(p);
    if (d->result == NULL)
        return false;
    return parser_accept_word(p, "where") ? parse_bindings(d, p) : parser_finish(p);
}
