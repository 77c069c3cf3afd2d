#include "syntax/definition.h"

#include <string.h>

#include "base/bounds.h"
#include "base/memory.h"
#include "syntax/arithmetic.h"

static void binding_clear(binding *b)
{
    free(b->name);
    expr_free(b->value);
    free(b->typed);
}

static char *copy_of(const char *string)
{
    return string != NULL ? memory_copy(string, strlen(string)) : NULL;
}

binding binding_copy(const binding *b)
{
    return (binding){copy_of(b->name), b->value != NULL ? expr_copy(b->value) : NULL,
                     copy_of(b->typed)};
}

void definition_clear(definition *d)
{
    for (size_t i = 0; i < d->count; i++)
        binding_clear(&d->bindings[i]);
    free(d->bindings);
    free(d->name);
    free(d->base);
    binding_clear(&d->result);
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
        return FAIL_AT(p, at, FAILURE_SYNTAX, "the name %s is given twice", name);
    return d->count <= BOUND_DEF_NAMES ||
           FAIL_AT(p, at, FAILURE_LIMIT, "a definition has at most %d names", BOUND_DEF_NAMES);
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

static bool parse_body(binding *b, parser *p)
{
    const size_t start = p->token.start;
    b->value = parse_expression(p);
    if (b->value != NULL && expr_has_form(b->value))
        b->typed = memory_copy(p->line + start, p->previous.end - start);
    return b->value != NULL;
}

static bool parse_bindings(definition *d, parser *p)
{
    do {
        if (!parse_new_name(d, p, "a name for an intermediate") ||
            !parser_expect(p, TOKEN_EQUALS, "="))
            return false;
        if (!parse_body(&d->bindings[d->count - 1], p))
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
    if (!parse_body(&d->result, p))
        return false;
    return parser_accept_word(p, "where") ? parse_bindings(d, p) : parser_finish(p);
}
