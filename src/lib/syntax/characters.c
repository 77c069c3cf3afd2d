#include "syntax/characters.h"

#include <stddef.h>

#include "base/memory.h"

typedef struct {
    uint32_t first, last;
} block;

static bool is_within(uint32_t code, const block *blocks, size_t count)
{
    for (size_t i = 0; i < count; i++)
        if (code >= blocks[i].first && code <= blocks[i].last)
            return true;
    return false;
}

/* Unicode's default ignorable code points, and the blanks that the lexer does not skip. */
bool character_is_invisible(uint32_t code)
{
    static const block blocks[] = {{0x00AD, 0x00AD},   {0x034F, 0x034F},  {0x061C, 0x061C},
                                   {0x115F, 0x1160},   {0x1680, 0x1680},  {0x17B4, 0x17B5},
                                   {0x180B, 0x180F},   {0x200B, 0x200F},  {0x2060, 0x206F},
                                   {0x2800, 0x2800},   {0x3164, 0x3164},  {0xFE00, 0xFE0F},
                                   {0xFFA0, 0xFFA0},   {0xFFF0, 0xFFFC},  {0x1BCA0, 0x1BCA3},
                                   {0x1D173, 0x1D17A}, {0xE0000, 0xE0FFF}};
    return is_within(code, blocks, LENGTH_OF(blocks));
}

bool character_is_accent(uint32_t code)
{
    static const block blocks[] = {
        {0x0300, 0x036F}, {0x1AB0, 0x1AFF}, {0x1DC0, 0x1DFF}, {0x20D0, 0x20FF}, {0xFE20, 0xFE2F}};
    return is_within(code, blocks, LENGTH_OF(blocks));
}

/* By whole scripts, since iswalpha() knows none of them in the C locale. */
bool character_is_foreign_letter(uint32_t code)
{
    static const block blocks[] = {{0x00B5, 0x00B5}, {0x00C0, 0x00D6}, {0x00D8, 0x00F6},
                                   {0x00F8, 0x02AF}, {0x0386, 0x1FFF}, {0x2113, 0x2113},
                                   {0x3040, 0xD7FF}, {0xFB00, 0xFDFF}, {0x1D400, 0x1D7CB}};
    return character_is_accent(code) || is_within(code, blocks, LENGTH_OF(blocks));
}

char character_lookalike(uint32_t code)
{
    enum { WIDE_FIRST = 0xFF01, WIDE_LAST = 0xFF5E };
    static const struct {
        uint16_t code;
        char plain;
    } pairs[] = {/* Cyrillic */
                 {0x405, 'S'},
                 {0x406, 'I'},
                 {0x408, 'J'},
                 {0x410, 'A'},
                 {0x412, 'B'},
                 {0x415, 'E'},
                 {0x417, '3'},
                 {0x41A, 'K'},
                 {0x41C, 'M'},
                 {0x41D, 'H'},
                 {0x41E, 'O'},
                 {0x420, 'P'},
                 {0x421, 'C'},
                 {0x422, 'T'},
                 {0x423, 'Y'},
                 {0x425, 'X'},
                 {0x430, 'a'},
                 {0x435, 'e'},
                 {0x43A, 'k'},
                 {0x43E, 'o'},
                 {0x440, 'p'},
                 {0x441, 'c'},
                 {0x443, 'y'},
                 {0x445, 'x'},
                 {0x455, 's'},
                 {0x456, 'i'},
                 {0x458, 'j'},
                 /* Greek */
                 {0x37E, ';'},
                 {0x391, 'A'},
                 {0x392, 'B'},
                 {0x395, 'E'},
                 {0x396, 'Z'},
                 {0x397, 'H'},
                 {0x399, 'I'},
                 {0x39A, 'K'},
                 {0x39C, 'M'},
                 {0x39D, 'N'},
                 {0x39F, 'O'},
                 {0x3A1, 'P'},
                 {0x3A4, 'T'},
                 {0x3A5, 'Y'},
                 {0x3A7, 'X'},
                 {0x3BA, 'k'},
                 {0x3BD, 'v'},
                 {0x3BF, 'o'},
                 {0x3C1, 'p'},
                 {0x3C7, 'x'},
                 /* signs */
                 {0x131, 'i'},
                 {0x2D7, '-'},
                 {0x2012, '-'},
                 {0x2015, '-'},
                 {0x201A, ','},
                 {0x2024, '.'},
                 {0x2044, '/'},
                 {0x204E, '*'},
                 {0x212A, 'K'},
                 {0x2215, '/'},
                 {0x2236, ':'},
                 {0x2500, '-'},
                 {0xFE63, '-'}};
    for (size_t i = 0; i < LENGTH_OF(pairs); i++)
        if (pairs[i].code == code)
            return pairs[i].plain;
    return (char)(code >= WIDE_FIRST && code <= WIDE_LAST ? code - WIDE_FIRST + '!' : 0);
}
