#include "lang/written.h"

#include <math.h>
#include <string.h>

#include "base/bounds.h"
#include "base/scratch.h"

enum { DECIMAL_BITS = 1 << 16, LIST_TIMES_DIGITS = 10, BRIEF_BYTES = 60 };

typedef struct {
    text *out;
    value_style how;
    size_t last_byte; /* past which lists are cut short */
} writer;

static void write_integer(const writer *w, const mpz_t z)
{
    if (w->how.digits > 0 && has_more_digits(z, w->how.digits)) {
        text_add(w->out, brief_ends(z).text);
    } else if (w->how.to_save && mpz_sizeinbase(z, 2) > DECIMAL_BITS) {
        mpz_t magnitude;
        text_add(w->out, mpz_sgn(z) < 0 ? "-0x" : "0x");
        text_add_mpz(w->out, mpz_roinit_n(magnitude, mpz_limbs_read(z), (mp_size_t)mpz_size(z)),
                     16);
    } else {
        text_add_mpz(w->out, z, 10);
    }
}

static void write_text(text *out, const char *string)
{
    text_add_char(out, '"');
    for (; *string != '\0'; string++) {
        if (*string == '"' || *string == '\\')
            text_add_char(out, '\\');
        text_add_char(out, *string);
    }
    text_add_char(out, '"');
}

bool value_is_spelled_out(value list)
{
    const value length = value_length(list);
    const bool is_short = value_compare(length, value_of_word(BOUND_RANGE_SPELLED)) <= 0;
    value_drop(length);
    return list.kind == VALUE_LIST || is_short;
}

static void write_value(const writer *w, value v);

static bool is_written_by_ends(const writer *w, value v)
{
    return v.kind == VALUE_RANGE && (w->how.to_save || !value_is_spelled_out(v));
}

static void write_items(const writer *w, value list)
{
    const int64_t count = value_length(list).word;
    /* [1..3] would be read as the range itself. */
    const bool is_doubled =
        list.kind == VALUE_LIST && count == 1 && is_written_by_ends(w, list.body->parts[0]);
    text_add(w->out, is_doubled ? "[[" : "[");
    for (int64_t i = 0; i < count; i++) {
        text_add(w->out, i > 0 ? ", " : "");
        if (w->out->length > w->last_byte) {
            text_addf(w->out, "… and %s more", brief_grouped_ui((uint64_t)(count - i)).text);
            break;
        }
        number_view view;
        const value item = value_item(list, value_integer(value_of_word(i), &view));
        write_value(w, item);
        value_drop(item);
    }
    text_add(w->out, is_doubled ? "]]" : "]");
}

/* A saved point brings its curve, and a saved O must not depend on what the name O means. */
static void write_point(const writer *w, const value *parts)
{
    if (parts[POINT_X].kind == VALUE_NONE) {
        text_add(w->out, w->how.to_save ? "point()" : "O");
        return;
    }
    text_add(w->out, w->how.to_save ? "point(" : "(");
    if (w->how.to_save) {
        write_value(w, parts[POINT_CURVE]);
        text_add(w->out, ", ");
    }
    write_value(w, parts[POINT_X]);
    text_add(w->out, ", ");
    write_value(w, parts[POINT_Y]);
    if (w->how.to_save) {
        text_add(w->out, ", ");
        write_value(w, parts[POINT_MODULUS]);
    }
    text_add_char(w->out, ')');
}

static void write_value(const writer *w, value v)
{
    number_view view;
    if (value_is_integer(v)) {
        write_integer(w, value_integer(v, &view));
    } else if (v.kind == VALUE_FRACTION) {
        write_integer(w, mpq_numref(v.body->fraction));
        text_add_char(w->out, '/');
        write_integer(w, mpq_denref(v.body->fraction));
    } else if (v.kind == VALUE_TEXT) {
        write_text(w->out, v.body->text);
    } else if (v.kind == VALUE_POINT) {
        write_point(w, v.body->parts);
    } else if (v.kind == VALUE_FIELD) {
        text_add(w->out, "GF(");
        write_value(w, v.body->parts[FIELD_PRIME]);
        if (v.body->parts[FIELD_DEGREE].word > 1) {
            text_add_char(w->out, '^');
            write_value(w, v.body->parts[FIELD_DEGREE]);
        }
        text_add_char(w->out, ')');
    } else if (is_written_by_ends(w, v)) {
        write_value(w, v.body->parts[RANGE_LOW]);
        text_add(w->out, "..");
        write_value(w, v.body->parts[RANGE_HIGH]);
    } else {
        write_items(w, v);
    }
}

void value_write(text *out, value v, value_style how)
{
    write_value(&(writer){out, how,
                          how.digits > 0 ? out->length + LIST_TIMES_DIGITS * how.digits : SIZE_MAX},
                v);
}

void value_write_bare(text *out, value v, value_style how)
{
    if (v.kind == VALUE_TEXT)
        text_add(out, v.body->text);
    else
        value_write(out, v, how);
}

phrase value_brief(value v)
{
    text written = {0};
    write_value(&(writer){&written, {.digits = BRIEF_BYTES}, BRIEF_BYTES}, v);
    size_t shown = written.length < BRIEF_BYTES + 2 ? written.length : BRIEF_BYTES;
    while ((written.bytes[shown] & 0xC0) == 0x80)
        shown--;
    const phrase result =
        brief_format("%.*s%s", (int)shown, written.bytes, shown < written.length ? "…" : "");
    text_clear(&written);
    return result;
}

double value_writing_work(value v)
{
    double work = 0;
    for (size_t i = 0; v.kind == VALUE_LIST && i < v.body->count; i++)
        work += value_writing_work(v.body->parts[i]);
    if (v.kind == VALUE_RANGE && value_is_spelled_out(v))
        return (double)value_length(v).word * value_writing_work(v.body->parts[RANGE_HIGH]);
    return v.kind == VALUE_LIST ? work + 1 : v.kind > VALUE_WORD ? v.body->bytes / 8 : 0.25;
}

bool announce_writing(job *j, double limbs, bool is_shortened)
{
    static const char activity[] = "writing the digits";
    return job_announce(j, activity, limbs / BLINK_LIMBS) &&
           (is_shortened || limbs < BLINK_LIMBS ||
            job_reserve(j, ROOM_FOR_DIGITS * limbs * sizeof(mp_limb_t), activity));
}
