#include "commands/shared/root_report.h"

/* Of classes in all, of those for each of several prime powers, and of those prime powers. */
enum { SHOWN_CLASSES = 24, SHOWN_EACH = 8, SHOWN_FACTORS = 12 };
/* Long residues are fewer: together they have about so many bits, beyond the first few. */
enum { SHOWN_BITS = 4000, LEAST_CLASSES = 4 };

typedef LIST(residue_class) class_list;

static bool is_listed(const void *owner)
{
    return ((const root_report *)owner)->found.is_listed;
}

/* clang-format off */
static const shape residue_class_shape = SHAPE(residue_class,
    {FIELD(residue_class, residue)}, {FIELD(residue_class, modulus)});

static const shape root_class_shape = SHAPE(root_class,
    {FIELD(root_class, residue)}, {FIELD(root_class, modulus)}, {FIELD(root_class, exponent)});

static const shape local_roots_shape = SHAPE(local_roots,
    {FIELD(local_roots, p)},
    {FIELD(local_roots, k)},
    {FIELD_AS("value", local_roots, count)},
    {LIST_OF("classes", local_roots, classes, root_class)});

static const shape root_report_shape = SHAPE(root_report,
    {FIELD(root_report, curve)},
    {NESTED(NULL, root_report, problem, root_problem)},
    {FIELD_AS("value", root_report, found.count)},
    {LIST_OF("classes", root_report, found.classes, residue_class), .applies = is_listed},
    {LIST_OF("factors", root_report, found.factors, local_roots)});
/* clang-format on */

/* The roots modulo n or modulo one of its prime powers, on their way to a canvas. */
typedef struct {
    const root_report *of;
    class_list classes;
    const local_roots *at; /* NULL for a composite */
    size_t most;
} class_listing;

static void put_prime_power(const canvas *c, const root_report *r, mpz_srcptr p, int64_t k)
{
    mpz_t modulus;
    mpz_init(modulus);
    mpz_pow_ui(modulus, p, r->shows_powers ? 1 : (uint64_t)k);
    put_power(c, modulus, r->shows_powers ? k : 1);
    mpz_clear(modulus);
}

static size_t shown_classes(const class_listing *l)
{
    size_t shown = 0;
    for (size_t bits = 0; shown < l->classes.count && shown < l->most; shown++) {
        bits += mpz_sizeinbase(l->classes.items[shown].residue, 2);
        if (shown >= LEAST_CLASSES && bits > SHOWN_BITS)
            break;
    }
    return shown;
}

static void put_modulus(const canvas *c, const class_listing *l, size_t index)
{
    if (l->at != NULL)
        put_prime_power(c, l->of, l->at->p, l->at->classes.items[index].exponent);
    else
        put_number(c, l->classes.items[index].modulus);
}

/* The classes from `first` to `end`, which have one modulus. Only a simple root is alone in its
   class mod p^k. */
static void put_group(const canvas *c, const class_listing *l, size_t first, size_t end)
{
    if (first > 0 && l->at != NULL && l->at->classes.items[first].exponent == l->at->k)
        put(c, l->classes.count - first == 1 ? "one simple root " : "the simple roots ");
    say(c, "%s ≡ ", l->of->problem.unknown);
    const bool is_cut = end < l->classes.count && mpz_cmp(l->classes.items[end].modulus,
                                                          l->classes.items[first].modulus) == 0;
    for (size_t i = first; i < end; i++) {
        put(c, i == first ? "" : i + 1 == end && !is_cut ? " or " : ", ");
        put_number(c, l->classes.items[i].residue);
    }
    put(c, is_cut ? ", … (mod " : " (mod ");
    put_modulus(c, l, first);
    put(c, ")");
}

/* `gap` stands before each group. */
static void put_groups(const canvas *c, const class_listing *l, const char *gap)
{
    const residue_class *classes = l->classes.items;
    const size_t shown = shown_classes(l);
    for (size_t first = 0, end = 0; first < shown; first = end) {
        while (++end < shown && mpz_cmp(classes[end].modulus, classes[first].modulus) == 0)
            continue;
        put(c, first > 0 ? "," : "");
        text_add(c->out, gap);
        put(c, first > 0 && end == l->classes.count ? "and " : "");
        put_group(c, l, first, end);
    }
    if (shown == l->classes.count)
        return;
    put(c, ",");
    text_add(c->out, gap);
    say(c, "and %zu more class%s", l->classes.count - shown,
        l->classes.count - shown == 1 ? "" : "es");
}

/* On the same line if they fit, and otherwise with a line for each modulus. */
static void put_classes(const canvas *c, const class_listing *l, const char *new_line)
{
    if (l->classes.count == 0) {
        put(c, "\n");
        return;
    }
    put(c, ":");
    if (l->classes.count == 1 && mpz_cmp_ui(l->classes.items[0].modulus, 1) == 0) {
        say(c, " every %s", l->of->problem.unknown);
    } else {
        const size_t start = c->out->length;
        put_groups(c, l, " ");
        if (c->style->width > 0 && canvas_column(c) > c->style->width) {
            text_truncate(c->out, start);
            put_groups(c, l, new_line);
        }
    }
    put(c, "\n");
}

static void put_count(const canvas *c, mpz_srcptr count, tone t)
{
    paint(c, t);
    put_number(c, count);
    paint(c, TONE_PLAIN);
    say(c, " root%s mod ", plural(mpz_cmp_ui(count, 1) == 0));
}

/* Returns whether every class has been shown. */
static bool put_factor(const canvas *c, const root_report *r, const local_roots *at)
{
    pool *scratch = pool_new();
    class_listing l = {r, .at = at, .most = SHOWN_EACH};
    EACH (root_class, each, at->classes)
        LIST_ADD(scratch, l.classes, (residue_class){each->residue, each->modulus});
    put(c, "  ");
    put_count(c, at->count, TONE_PLAIN);
    put_prime_power(c, r, at->p, at->k);
    put_classes(c, &l, "\n    ");
    const bool is_whole = shown_classes(&l) == l.classes.count;
    pool_release(scratch);
    return is_whole;
}

static bool put_factors(const canvas *c, const root_report *r)
{
    put(c, ", one for each choice of a root modulo every prime power:\n");
    bool is_whole = r->found.factors.count <= SHOWN_FACTORS;
    for (size_t i = 0; i < r->found.factors.count && i < SHOWN_FACTORS; i++)
        is_whole &= put_factor(c, r, &r->found.factors.items[i]);
    if (r->found.factors.count > SHOWN_FACTORS)
        say(c, "  and %zu more prime power%s\n", r->found.factors.count - SHOWN_FACTORS,
            plural((int64_t)(r->found.factors.count - SHOWN_FACTORS)));
    return is_whole;
}

static void put_obstacle(const canvas *c, const root_report *r)
{
    const local_roots *at = r->found.factors.items;
    while (mpz_sgn(at->count) != 0)
        at++;
    put(c, ", as there is none mod ");
    put_prime_power(c, r, at->p, at->k);
}

/* "x ≡ 2 (mod 3)" is not yet the answer to homework mod 9, so a few roots are written out. */
static void put_each_root(const canvas *c, const root_report *r)
{
    enum { MOST_ROOTS = 12, MOST_MODULUS = 10000 };
    const root_count *found = &r->found;
    if (mpz_cmp_ui(found->count, MOST_ROOTS) > 0 ||
        mpz_cmp_ui(r->problem.modulus, MOST_MODULUS) > 0 ||
        mpz_cmp_ui(found->count, found->classes.count) == 0)
        return;
    size_t left = mpz_get_ui(found->count);
    say(c, "  that is, %s = ", r->problem.unknown);
    for (unsigned long x = 0; left > 0; x++)
        EACH (residue_class, each, found->classes)
            if (x % mpz_get_ui(each->modulus) == mpz_get_ui(each->residue)) {
                left--;
                say(c, "%lu%s", x, left > 1 ? ", " : left == 1 ? " or " : "\n");
            }
}

static void show(const canvas *c, const void *data)
{
    const root_report *r = data;
    const root_count *found = &r->found;
    const bool is_composite = found->factors.count > 1;
    put_count(c, found->count, TONE_STRONG);
    if (found->factors.count == 1)
        put_prime_power(c, r, found->factors.items->p, found->factors.items->k);
    else
        put_number(c, r->problem.modulus);
    if (is_composite && mpz_sgn(found->count) == 0)
        put_obstacle(c, r);
    const class_listing all = {r,
                               {found->classes.items, found->classes.count},
                               is_composite ? NULL : found->factors.items,
                               SHOWN_CLASSES};
    bool is_whole = found->is_listed && shown_classes(&all) == found->classes.count;
    if (is_composite && !is_whole)
        is_whole = put_factors(c, r);
    else
        put_classes(c, &all, "\n  ");
    if (found->is_listed)
        put_each_root(c, r);
    if (!is_whole) {
        say_in(c, TONE_FAINT, "To write them all to a file, type export roots.json");
        put(c, "\n");
    }
}

static void terse(const canvas *c, const void *data)
{
    text_add_mpz(c->out, ((const root_report *)data)->found.count, 10);
    text_add_char(c->out, '\n');
}

static void column(const canvas *c, const void *data)
{
    const value count = value_of_integer(((const root_report *)data)->found.count);
    terse_column(c, count);
    value_drop(count);
}

const report_form root_looks = {
    .shape = &root_report_shape, .show = show, .terse = terse, .column = column};
