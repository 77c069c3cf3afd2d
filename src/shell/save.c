/* The script that `save` writes. Every later release must read it; tests/formats has a sample of
   each format. */
#include <string.h>

#include "base/bounds.h"
#include "base/memory.h"
#include "shell/state.h"
#include "term/print.h"

enum { DECIMAL_BITS = 1 << 16, CHUNK_BITS = 1 << 23 };

static const char HEADING[] = "# ecterm save format ";

/* A long value is in hexadecimal, which is quick, and in pieces that each fit a line. */
static void write_variable(text *out, const char *name, const mpz_t value)
{
    const size_t chunks = (mpz_sizeinbase(value, 2) - 1) / CHUNK_BITS + 1;
    if (mpz_sizeinbase(value, 2) <= DECIMAL_BITS) {
        text_addf(out, "%s = ", name);
        text_add_mpz(out, value, 10);
        text_add_char(out, '\n');
        return;
    }
    const size_t chunk_limbs = CHUNK_BITS / GMP_NUMB_BITS;
    text_addf(out, "%s = 0\n", name);
    for (size_t i = chunks; i-- > 0;) {
        const size_t limbs = i + 1 < chunks ? chunk_limbs : mpz_size(value) - i * chunk_limbs;
        mpz_t piece;
        mpz_roinit_n(piece, mpz_limbs_read(value) + i * chunk_limbs, (mp_size_t)limbs);
        text_addf(out, "%s = %s*2^%d %c 0x", name, name, CHUNK_BITS,
                  mpz_sgn(value) < 0 ? '-' : '+');
        text_add_mpz(out, piece, 16);
        text_add_char(out, '\n');
    }
}

/* The printed form has more spaces and brackets than what was typed, so it may pass a limit. */
static bool write_definition(text *out, const term *t, failure *f)
{
    const size_t start = out->length;
    print_definition(out, t);
    parser p = parser_start(text_view(out), start + strlen("def"), out->length, f);
    definition again;
    const bool readable = parse_definition(&again, &p) && out->length - start <= BOUND_LINE_BYTES;
    definition_clear(&again);
    text_add_char(out, '\n');
    return readable || FAIL(f, FAILURE_LIMIT, "%s is too long or too deeply nested to be read back",
                            t->definition.name);
}

/* Each after the terms that it calls. */
static bool write_definitions(text *out, const map *terms, failure *f)
{
    map written = {0};
    bool ok = true;
    for (size_t i = 0; ok && i < terms->count; i++) {
        const term *root = terms->entries[i].value;
        if (root->entry != NULL)
            continue;
        term_graph graph;
        ok = graph_init(&graph, root, terms, f) && term_check(root, terms, f);
        if (!ok) {
            failure_append(f, " (in %s; define it again first)", root->definition.name);
            f->placed = false;
        }
        for (size_t k = 0; ok && k < graph.terms.count; k++) {
            const term *t = ((const graph_term *)graph.terms.entries[k].value)->term;
            if (t->entry == NULL && map_put(&written, t->definition.name, out) == NULL)
                ok = write_definition(out, t, f);
        }
        graph_clear(&graph);
    }
    map_clear(&written, NULL);
    return ok;
}

bool state_write_script(text *out, const state *s, failure *f)
{
    text_addf(out, "%s%d\n", HEADING, STATE_FORMAT);
    for (size_t i = 0; i < s->variables.count; i++)
        write_variable(out, s->variables.entries[i].name, s->variables.entries[i].value);
    if (!write_definitions(out, &s->terms, f))
        return false;
    /* They come last, so that a low limit cannot stop the loading. The kernel is the machine's. */
    for (setting which = 0; which < SETTING_COUNT; which++)
        if (which != SETTING_KERNEL)
            text_addf(out, "set %s %s\n", setting_names[which],
                      settings_get(&s->settings, which).text);
    return true;
}

uint64_t state_format_of(const char *line)
{
    const char *heading = line + lexer_next(line, 0, strlen(line), false).start;
    return starts_with(heading, HEADING) ? strtoull(heading + strlen(HEADING), NULL, 10) : 0;
}
