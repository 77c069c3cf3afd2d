#include "report/wire.h"

#include <string.h>

#include "base/memory.h"

static void pack_word(text *out, int64_t word)
{
    text_add_bytes(out, &word, sizeof word);
}

void wire_pack(text *out, const record *r)
{
    text_add_char(out, (char)r->type);
    text_add_bytes(out, r->key, strlen(r->key) + 1);
    switch (r->type) {
    case RECORD_NULL:
        break;
    case RECORD_FLAG:
    case RECORD_SMALL:
    case RECORD_REAL:
        pack_word(out, r->as.small);
        break;
    case RECORD_BIG:
        pack_word(out, mpz_sgn(r->as.big) * (int64_t)mpz_size(r->as.big));
        text_add_bytes(out, mpz_limbs_read(r->as.big), mpz_size(r->as.big) * sizeof(mp_limb_t));
        break;
    case RECORD_TEXT:
        text_add_bytes(out, r->as.string, strlen(r->as.string) + 1);
        break;
    case RECORD_LIST:
    case RECORD_OBJECT:
        pack_word(out, (int64_t)record_length(r));
        RECORD_EACH (child, r)
            wire_pack(out, child);
        break;
    }
}

static int64_t unpack_word(const char **cursor)
{
    int64_t word = 0;
    memcpy(&word, *cursor, sizeof word);
    *cursor += sizeof word;
    return word;
}

static void unpack_big(mpz_t z, const char **cursor)
{
    const int64_t signed_size = unpack_word(cursor);
    const size_t bytes = (size_t)labs(signed_size) * sizeof(mp_limb_t);
    if (bytes > 0) {
        memcpy(mpz_limbs_write(z, labs(signed_size)), *cursor, bytes);
        mpz_limbs_finish(z, signed_size);
        *cursor += bytes;
    }
}

record *wire_unpack(const char **cursor)
{
    record *r = record_new((record_type)(*cursor)[0], *cursor + 1);
    *cursor += strlen(r->key) + 2;
    switch (r->type) {
    case RECORD_NULL:
        break;
    case RECORD_FLAG:
    case RECORD_SMALL:
    case RECORD_REAL:
        r->as.small = unpack_word(cursor);
        break;
    case RECORD_BIG:
        unpack_big(r->as.big, cursor);
        break;
    case RECORD_TEXT:
        r->as.string = memory_copy(*cursor, strlen(*cursor));
        *cursor += strlen(*cursor) + 1;
        break;
    case RECORD_LIST:
    case RECORD_OBJECT:
        for (int64_t left = unpack_word(cursor); left > 0; left--)
            record_adopt(r, wire_unpack(cursor));
        break;
    }
    return r;
}
