#include "lang/value.h"

#include <math.h>
#include <string.h>

#include "base/memory.h"

enum { SPARE_LIMBS = 16 };

typedef enum { CLASS_NUMBER, CLASS_TEXT, CLASS_LIST, CLASS_FIELD, CLASS_POINT } kind_class;

static _Thread_local double total_bytes;

double value_total_bytes(void)
{
    return total_bytes;
}

void value_adopt_bytes(double bytes)
{
    total_bytes += bytes;
}

/* What a body takes without the bodies within it. */
static double own_bytes(const value_body *b)
{
    return b->kind < VALUE_LIST ? b->bytes : (double)(sizeof *b + b->count * sizeof *b->parts);
}

static value value_new(value_kind kind, double bytes)
{
    value_body *body = memory_resize(NULL, 1, sizeof *body);
    *body = (value_body){.owners = 1, .kind = kind, .bytes = bytes + (double)sizeof *body};
    total_bytes += body->bytes;
    return (value){.kind = kind, .body = body};
}

void value_release_body(void *body)
{
    value_body *b = body;
    if (atomic_load_explicit(&b->owners, memory_order_acquire) > 1 &&
        atomic_fetch_sub_explicit(&b->owners, 1, memory_order_acq_rel) > 1)
        return;
    total_bytes -= own_bytes(b);
    if (b->kind == VALUE_BIG) {
        mpz_clear(b->integer);
    } else if (b->kind == VALUE_FRACTION) {
        mpq_clear(b->fraction);
    } else if (b->kind == VALUE_TEXT) {
        free(b->text);
    } else {
        for (size_t i = 0; i < b->count; i++)
            value_drop(b->parts[i]);
        free(b->parts);
    }
    free(b);
}

value value_keep(pool *p, value v)
{
    if (v.kind > VALUE_WORD)
        pool_defer(p, value_release_body, v.body);
    return v;
}

static double bytes_of(const mpz_t z)
{
    return (double)(mpz_size(z) * sizeof(mp_limb_t));
}

value value_of_integer(const mpz_t z)
{
    if (mpz_fits_slong_p(z))
        return value_of_word(mpz_get_si(z));
    const value v = value_new(VALUE_BIG, bytes_of(z));
    mpz_init_set(v.body->integer, z);
    return v;
}

value value_take_integer(mpz_t z)
{
    if (mpz_fits_slong_p(z))
        return value_of_word(mpz_get_si(z));
    const value v = value_new(VALUE_BIG, bytes_of(z));
    mpz_init(v.body->integer);
    mpz_swap(v.body->integer, z);
    /* A short difference or remainder may still have the room of its long operands. */
    if ((size_t)v.body->integer->_mp_alloc > 2 * mpz_size(v.body->integer) + SPARE_LIMBS)
        mpz_realloc2(v.body->integer, mpz_sizeinbase(v.body->integer, 2));
    return v;
}

value value_take_fraction(mpq_t q)
{
    if (mpz_cmp_ui(mpq_denref(q), 1) == 0)
        return value_take_integer(mpq_numref(q));
    const value v = value_new(VALUE_FRACTION, bytes_of(mpq_numref(q)) + bytes_of(mpq_denref(q)));
    mpq_init(v.body->fraction);
    mpq_swap(v.body->fraction, q);
    return v;
}

value value_of_fraction(const mpq_t q)
{
    if (mpz_cmp_ui(mpq_denref(q), 1) == 0)
        return value_of_integer(mpq_numref(q));
    mpq_t copy;
    mpq_init(copy);
    mpq_set(copy, q);
    const value v = value_take_fraction(copy);
    mpq_clear(copy);
    return v;
}

value value_of_text(const char *string)
{
    const size_t length = strlen(string);
    const value v = value_new(VALUE_TEXT, (double)length);
    v.body->text = memory_copy(string, length);
    return v;
}

value value_take_parts(value_kind kind, value *parts, size_t count)
{
    const value v = value_new(kind, 0);
    v.body->parts = parts;
    v.body->count = count;
    v.body->depth = 1;
    total_bytes += (double)(count * sizeof *parts);
    for (size_t i = 0; i < count; i++) {
        v.body->bytes += value_bytes(parts[i]);
        if (parts[i].kind > VALUE_WORD && parts[i].body->depth >= v.body->depth)
            v.body->depth = parts[i].body->depth + 1;
    }
    return v;
}

static value take_two(value_kind kind, value first, value second)
{
    value *parts = memory_new(2, sizeof *parts);
    parts[0] = first;
    parts[1] = second;
    return value_take_parts(kind, parts, 2);
}

value value_take_range(value low, value high)
{
    return take_two(VALUE_RANGE, low, high);
}

value value_take_pair(value first, value second)
{
    return take_two(VALUE_LIST, first, second);
}

value value_of_field(const mpz_t q, const mpz_t p, int64_t k)
{
    value *parts = memory_new(3, sizeof *parts);
    parts[FIELD_SIZE] = value_of_integer(q);
    parts[FIELD_PRIME] = value_of_integer(p);
    parts[FIELD_DEGREE] = value_of_word(k);
    return value_take_parts(VALUE_FIELD, parts, 3);
}

mpz_srcptr value_integer(value v, number_view *view)
{
    if (v.kind == VALUE_BIG)
        return v.body->integer;
    view->limbs[0] = v.word < 0 ? -(uint64_t)v.word : (uint64_t)v.word;
    return mpz_roinit_n(mpq_numref(view->number), view->limbs, v.word < 0 ? -1 : 1);
}

mpq_srcptr value_fraction(value v, number_view *view)
{
    if (v.kind == VALUE_FRACTION)
        return v.body->fraction;
    *mpq_numref(view->number) = *value_integer(v, view);
    view->limbs[1] = 1;
    mpz_roinit_n(mpq_denref(view->number), view->limbs + 1, 1);
    return view->number;
}

double value_real(value v)
{
    if (v.kind == VALUE_WORD)
        return (double)v.word;
    number_view view;
    mpq_srcptr q = value_fraction(v, &view);
    long above = 0;
    long below = 0;
    const double mantissa =
        mpz_get_d_2exp(&above, mpq_numref(q)) / mpz_get_d_2exp(&below, mpq_denref(q));
    return scalbln(mantissa, above - below);
}

double value_bytes(value v)
{
    return (double)sizeof v + (v.kind > VALUE_WORD ? v.body->bytes : 0);
}

const char *value_description(value v)
{
    static const char *const descriptions[] = {"no value",   "an integer", "an integer",
                                               "a fraction", "a text",     "a list",
                                               "a list",     "a field",    "a point"};
    return descriptions[v.kind];
}

const char *value_kind_name(value v)
{
    return strchr(value_description(v), ' ') + 1;
}

value value_length(value list)
{
    if (list.kind == VALUE_LIST)
        return value_of_word((int64_t)list.body->count);
    number_view low, high;
    mpz_t length;
    mpz_init(length);
    mpz_sub(length, value_integer(list.body->parts[RANGE_HIGH], &high),
            value_integer(list.body->parts[RANGE_LOW], &low));
    mpz_add_ui(length, length, 1);
    const value result = mpz_sgn(length) > 0 ? value_take_integer(length) : value_of_word(0);
    mpz_clear(length);
    return result;
}

value value_item(value list, const mpz_t index)
{
    if (list.kind == VALUE_LIST)
        return value_share(list.body->parts[mpz_get_ui(index)]);
    number_view low;
    mpz_t item;
    mpz_init(item);
    mpz_add(item, value_integer(list.body->parts[RANGE_LOW], &low), index);
    const value result = value_take_integer(item);
    mpz_clear(item);
    return result;
}

static kind_class class_of(value v)
{
    return value_is_number(v)      ? CLASS_NUMBER
           : v.kind == VALUE_TEXT  ? CLASS_TEXT
           : value_is_list(v)      ? CLASS_LIST
           : v.kind == VALUE_POINT ? CLASS_POINT
                                   : CLASS_FIELD;
}

bool value_is_comparable(value x, value y)
{
    return class_of(x) == class_of(y);
}

/* As in a dictionary. Two ranges that start alike go on alike. */
static int compare_lists(value x, value y)
{
    const value lengths[] = {value_length(x), value_length(y)};
    const int by_length = value_compare(lengths[0], lengths[1]);
    const value shorter = lengths[by_length > 0];
    const bool are_ranges = x.kind == VALUE_RANGE && y.kind == VALUE_RANGE;
    const int64_t common =
        are_ranges ? shorter.kind == VALUE_BIG || shorter.word > 0 : shorter.word;
    int order = 0;
    for (int64_t i = 0; order == 0 && i < common; i++) {
        number_view view;
        mpz_srcptr index = value_integer(value_of_word(i), &view);
        const value items[] = {value_item(x, index), value_item(y, index)};
        order = value_compare(items[0], items[1]);
        value_drop(items[0]);
        value_drop(items[1]);
    }
    value_drop(lengths[0]);
    value_drop(lengths[1]);
    return order != 0 ? order : by_length;
}

/* O comes first. */
static int compare_points(value x, value y)
{
    const bool is_finite[] = {x.body->parts[POINT_X].kind != VALUE_NONE,
                              y.body->parts[POINT_X].kind != VALUE_NONE};
    int order = is_finite[0] - is_finite[1];
    for (size_t i = 0; is_finite[0] && order == 0 && i < POINT_PARTS; i++)
        order = value_compare(x.body->parts[i], y.body->parts[i]);
    return order;
}

int value_compare(value x, value y)
{
    number_view left, right;
    if (x.kind == VALUE_WORD && y.kind == VALUE_WORD)
        return (x.word > y.word) - (x.word < y.word);
    if (!value_is_comparable(x, y))
        return class_of(x) < class_of(y) ? -1 : 1;
    switch (class_of(x)) {
    case CLASS_NUMBER:
        return mpq_cmp(value_fraction(x, &left), value_fraction(y, &right));
    case CLASS_TEXT:
        return strcmp(x.body->text, y.body->text);
    case CLASS_POINT:
        return compare_points(x, y);
    case CLASS_LIST:
        return compare_lists(x, y);
    default:
        return value_compare(x.body->parts[FIELD_SIZE], y.body->parts[FIELD_SIZE]);
    }
}
