/* Which reading a statement gets. */
#include "paste/paste.h"

#include <string.h>

#include "base/bounds.h"
#include "lang/names.h"
#include "paste/reader.h"

static const char VERBS[] = "count|points|plot|order|group|trace|local|series|lift|tree";

static void add(const paste_reader *r, const char *statement)
{
    LIST_ADD(r->pool, r->out->statements, statement);
}

static void add_main(const paste_reader *r, const char *statement)
{
    r->out->main = r->out->statements.count;
    add(r, statement);
}

/* A reserved word or a command that the user has not taken for a name. */
static bool accept_command(const paste_reader *r, const char **at, const char *words)
{
    const char *ahead = *at;
    if (scan_is_taken(r, *at, scan_name(*at)) || !scan_accept_any(&ahead, words) || *ahead == '=')
        return false;
    *at = ahead;
    return true;
}

static const char *curve_statement(const paste_reader *r, const curve_phrase *found)
{
    const bool is_bare =
        strchr("[\"", *found->body) == NULL && scan_find(found->body, "^|≡|²") == NULL;
    const bool reduces =
        is_bare && !found->ring.is_plain_mod && !scan_is_name(found->body) && *found->body != '\0';
    return pool_format(r->pool, "curve %s%s", found->body,
                       ring_write(r, found->ring, reduces ? "modulo" : "mod"));
}

static void add_curve(const paste_reader *r, const char *lead, const curve_phrase *found)
{
    for (size_t i = 0; i < found->assignments.count; i++)
        add(r, found->assignments.items[i]);
    add_main(r, pool_format(r->pool, "%s%s", lead, curve_statement(r, found)));
    const symbol *named = found->name != NULL ? state_find(r->state, found->name) : NULL;
    if (found->name != NULL && (named == NULL || named > r->state->symbols + SYMBOL_K))
        add(r, pool_format(r->pool, "%s = [a1, a2, a3, A, B]", found->name));
    for (size_t i = 0; i < found->points.count; i++)
        add(r, found->points.items[i]);
    if (found->question != NULL)
        add_main(r, found->question);
}

/* count y^2 = x^3 + 1 mod 7. The question repeats the modulus, for the factors that were typed. */
static bool read_question(const paste_reader *r, const char *lead, const char *verb,
                          const char *arguments)
{
    const char *tail = scan_find(arguments, "by|at");
    const char *at = tail != NULL ? scan_copy(r, arguments, tail) : arguments;
    scan_skip_words(r, &at, "all|the|number of|points|solutions|are|there|does|lie|on|of|to");
    curve_phrase found;
    if (!curve_phrase_read(&found, r, at, false) || found.body == NULL)
        return r->failure->kind == FAILURE_NONE;
    ring_phrase ring = found.ring;
    const char *word = verb;
    if (ring.kind == RING_FIELD && scan_accept_any(&word, "trace|local|series"))
        ring.kind = RING_MODULUS;
    if (ring.size != NULL && scan_find(ring.size, "..") != NULL)
        found.ring = (ring_phrase){.kind = RING_UNNAMED};
    found.question = pool_format(r->pool, "%s%s%s%s%s", lead, verb, ring_write(r, ring, "mod"),
                                 tail != NULL ? " " : "", tail != NULL ? tail : "");
    add_curve(r, "", &found);
    return true;
}

static bool read_command(const paste_reader *r, const char *lead, const char *verb,
                         const char *arguments)
{
    if (!read_question(r, lead, verb, arguments) || r->out->statements.count > 0)
        return r->failure->kind == FAILURE_NONE;
    const char *reworded = wording_read(r, verb, arguments);
    if (reworded != NULL)
        add_main(r, pool_format(r->pool, "%s%s", lead, reworded));
    return r->failure->kind == FAILURE_NONE;
}

/* Find all points on y^2 = x^3 + x + 6 mod 11. */
static bool read_exercise(const paste_reader *r, const char *at)
{
    const char *verb = wording_exercise(r, &at);
    return verb == NULL || read_question(r, "", verb, at);
}

static bool read_foreign_question(const paste_reader *r, const char *lead, const char *at)
{
    const char *asked = question_read(r, at);
    if (asked != NULL) {
        add_main(r, pool_format(r->pool, "%s%s", lead, asked));
        r->out->needs_echo = true;
    }
    return r->failure->kind == FAILURE_NONE;
}

static bool read_curve(const paste_reader *r, const char *lead, const char *at, bool is_announced)
{
    curve_phrase found;
    if (!curve_phrase_read(&found, r, at, is_announced))
        return false;
    if (found.body != NULL)
        add_curve(r, lead, &found);
    return true;
}

static bool is_settled(const paste_reader *r)
{
    return r->out->statements.count > 0;
}

/* The first reading that gives statements, or fails, is the one. */
static bool read_plain(const paste_reader *r, const char *plain)
{
    const char *assigned = scan_assigned(plain);
    const char *at = assigned != NULL ? assigned : plain;
    accept_command(r, &at, "explain|step|sizes|compare");
    const char *verb = at;
    const char *lead = pool_text(r->pool, plain, (size_t)(verb - plain));
    if (accept_command(r, &at, "roots"))
        return true; /* its equation is no curve */
    if (accept_command(r, &at, VERBS))
        return at[-1] != ' ' || read_command(r, lead, scan_copy(r, verb, at), at);
    if (assigned == NULL && accept_command(r, &at, "curve"))
        return read_curve(r, lead, at, true);
    return read_exercise(r, plain) && (is_settled(r) || read_foreign_question(r, lead, at)) &&
           (is_settled(r) ||
            (assigned != NULL ? read_curve(r, "", plain, false) : read_curve(r, lead, at, false)));
}

static bool is_end_of(const char *whole, const char *end)
{
    const size_t lengths[] = {strlen(whole), strlen(end)};
    return lengths[0] >= lengths[1] && strcmp(whole + lengths[0] - lengths[1], end) == 0;
}

static bool has_stray(const char *statement)
{
    const size_t end = strlen(statement);
    token t = lexer_next(statement, 0, end, false);
    while (t.kind != TOKEN_END && t.kind != TOKEN_STRAY)
        t = lexer_next(statement, t.end, end, false);
    return t.kind == TOKEN_STRAY;
}

static bool has_same_tokens(const char *x, const char *y)
{
    const size_t ends[] = {strlen(x), strlen(y)};
    for (token s = {0}, t = {0};;) {
        s = lexer_next(x, s.end, ends[0], false);
        t = lexer_next(y, t.end, ends[1], false);
        const bool is_spelt = s.kind <= TOKEN_NAME || s.kind == TOKEN_TEXT;
        if (s.kind != t.kind ||
            (is_spelt && (s.end - s.start != t.end - t.start ||
                          memcmp(x + s.start, y + t.start, s.end - s.start) != 0)))
            return false;
        if (s.kind == TOKEN_END)
            return true;
    }
}

/* What follows these is not mathematics, or is read later, a statement at a time. */
static bool is_verbatim(const state *s, const char *statement)
{
    const token first = lexer_next(statement, 0, strlen(statement), false);
    const command *c =
        first.kind == TOKEN_NAME
            ? vocabulary_command(s->vocabulary, statement + first.start, first.end - first.start)
            : NULL;
    return c != NULL && (c->takes_file || c->takes_line || (c->takes_words && c->is_reserved));
}

/* Arithmetic on known names, or an assignment of it. A long script is mostly that, so it is told
   from the characters alone. */
static bool is_arithmetic(const paste_reader *r, const char *at, const char *end)
{
    const char *assigned = scan_assigned(scan_spaces(at));
    bool after_operand = false;
    for (at = assigned != NULL ? assigned : at; at < end;) {
        const size_t name = scan_name(at);
        const size_t length = name > 0 ? name : strspn(at, "0123456789");
        if (length > 0 ? after_operand || (name > 0 && !names_starts_native_call(at, name) &&
                                           !scan_is_taken(r, at, name))
                       : strchr(" +-*/%^(),[]", *at) == NULL)
            return false;
        if (name > 0 && at[name] == '(' && scan_is_curve(r, at))
            return false;
        after_operand = length > 0 || (after_operand && *at == ' ');
        at += length > 0 ? length : 1;
    }
    return true;
}

bool paste_rewrite(rewriting *out, const state *s, const char *line, size_t start, size_t end,
                   failure *f)
{
    *out = (rewriting){0};
    f->kind = FAILURE_NONE;
    paste_reader r = {s, NULL, f, out};
    /* The readings search back and forth, so their time is not linear in the length. */
    if (end - start > BOUND_PASTE_BYTES || is_arithmetic(&r, line + start, line + end))
        return true;
    r.pool = out->pool = pool_new();
    const char *typed = pool_text(r.pool, line + start, end - start);
    if (is_verbatim(s, typed))
        return true;
    const char *bare = typography_remove(&r, typed);
    const char *unprompted = labels_remove(&r, bare);
    out->is_remark = labels_is_remark(bare);
    if (out->is_remark || *unprompted == '?' || *unprompted == '\0')
        return true;
    constants_check_exponents(&r, typed);
    typography_check_quotient(&r, typed);
    const char *joined = constants_join(&r, unprompted);
    const char *plain = joined != NULL ? points_restore(&r, joined) : NULL;
    if (plain == NULL || !read_plain(&r, plain))
        return false;
    out->sense.has_prime_index &= strstr(bare, "an(") == NULL; /* as in ellap(E, 2)^2 - an(4) */
    /* More than a prompt has been taken off it. */
    const bool is_rewritten = !is_end_of(bare, joined) || strcmp(joined, plain) != 0;
    if (out->statements.count == 0 &&
        (is_rewritten || unprompted != bare || (has_stray(typed) && !has_stray(plain))))
        add_main(&r, plain);
    out->needs_echo |= is_rewritten && out->statements.count == 1 &&
                       !starts_with(out->statements.items[0], "curve");
    if (out->statements.count == 1 && has_same_tokens(out->statements.items[0], typed))
        out->statements.count = 0;
    return true;
}
