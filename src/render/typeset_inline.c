#include "render/typeset_inline.h"

#include <ctype.h>
#include <inttypes.h>
#include <string.h>

#include "base/utf8.h"
#include "render/typeset_symbols.h"

enum {
    LONG_RUN = 20,    /* characters without a space, after which a line may end anywhere */
    LONG_SCRIPT = 40, /* bytes of an exponent that is too long to raise */
    SOURCE_LINE = 200,
};

/* A worse place than after a sign. TeX also has a limit on the lines that it reads. */
static void allow_break(text *out)
{
    const size_t recent = out->length < SOURCE_LINE ? out->length : SOURCE_LINE;
    const bool has_room = memchr(out->bytes + out->length - recent, '\n', recent) != NULL;
    text_add(out, has_room ? "\\penalty900 " : "\\penalty900\n");
}

/* The usual macros for some of these need fonts that a small TeX lacks. */
static void add_character(text *out, uint32_t code)
{
    if (code >= 0x80 && typeset_letter(code) != NULL)
        text_add(out, typeset_letter(code));
    else if (code >= 0x7F || code < ' ')
        text_addf(out, "[U+%04" PRIX32 "]\\penalty900 ", code);
    else if (strchr("#%&_", (int)code) != NULL)
        text_addf(out, "\\%c", (char)code);
    else if (strchr("$\\{}^~\"`", (int)code) != NULL)
        text_addf(out, "\\texttt{\\char%" PRIu32 "}", code);
    else if (strchr("<>|", (int)code) != NULL)
        text_addf(out, "${%c}$", (char)code);
    else
        text_add_char(out, (char)code);
}

size_t span_run(span s, int (*belongs)(int))
{
    size_t length = 0;
    while (s.at + length < s.end && (unsigned char)s.at[length] < 0x80 && belongs(s.at[length]))
        length++;
    return length;
}

/* The length of a word such as "mod", as opposed to a product such as "Ax"; or 0. */
static size_t word_at(span s)
{
    const size_t length = span_run(s, isalpha);
    if (length == 2)
        return strstr(" GF HW II IV as at by if in is no of or to so ",
                      (const char[]){' ', s.at[0], s.at[1], ' ', '\0'}) != NULL
                   ? length
                   : 0;
    const bool is_word = length > 2 && (span_run((span){s.at + 1, s.end}, islower) == length - 1 ||
                                        starts_with(s.at, "III"));
    return !is_word ? 0 : length < LONG_RUN ? length : LONG_RUN;
}

static void add_math(text *out, span s);

/* What a ^ or _ applies to: a bracket's contents, a number, or one letter. *after is past it. */
static span script_at(span s, const char **after)
{
    size_t length = span_run(s, isdigit);
    if (s.at < s.end && (*s.at == '(' || *s.at == '{')) {
        int depth = 0;
        for (const char *at = s.at; at < s.end && at - s.at < LONG_SCRIPT; at++) {
            depth += (*at == '(' || *at == '{') - (*at == ')' || *at == '}');
            if (depth == 0) {
                *after = at + 1;
                return (span){s.at + 1, at};
            }
        }
    } else if (starts_with(s.at, "⌊") || starts_with(s.at, "⌈")) {
        const char *closing = strstr(s.at, starts_with(s.at, "⌊") ? "⌋" : "⌉");
        length = closing != NULL && closing < s.end ? (size_t)(closing - s.at) + strlen("⌋") : 0;
    } else if (length == 0 && span_run(s, isalpha) > 0) {
        length = word_at(s) > 2 ? word_at(s) : 1;
    } else if (length == 0 && s.at < s.end && (unsigned char)*s.at >= 0x80) {
        const char *next = s.at;
        utf8_next(&next);
        length = (size_t)(next - s.at);
    }
    *after = s.at + (length < LONG_SCRIPT ? length : 0);
    return (span){s.at, *after};
}

/* Takes a subscript or an exponent, if one comes next. `marks` has those that the last symbol has
   already, since TeX refuses a second one. */
static bool add_script(text *out, span *s, char marks[3])
{
    const char *next = s->at;
    const uint32_t code = utf8_next(&next);
    const bool is_typed = code == '^' || code == '_';
    const char mark = code == '^' || typeset_raised(code) != '\0' ? '^' : '_';
    char (*const plain)(uint32_t) = mark == '^' ? typeset_raised : typeset_lowered;
    const span typed = is_typed ? script_at((span){next, s->end}, &next) : (span){0};
    if (is_typed ? typed.at == typed.end : plain(code) == '\0')
        return false;
    if (strchr(marks, mark) != NULL) {
        allow_break(out);
        text_add(out, "{}");
        memset(marks, 0, 3);
    }
    marks[strlen(marks)] = mark;
    text_addf(out, "%c{", mark);
    if (is_typed) {
        add_math(out, typed);
        s->at = next;
    }
    next = s->at;
    for (int i = 0; !is_typed && i < LONG_SCRIPT && next < s->end && plain(utf8_next(&next)); i++)
        text_add_char(out, plain(utf8_next(&s->at)));
    text_add_char(out, '}');
    return true;
}

static void add_math_character(text *out, uint32_t code)
{
    const char *symbol = code >= 0x80 ? typeset_symbol(code) : NULL;
    if (symbol != NULL) {
        text_addf(out, "%s ", symbol);
    } else if (code == '{' || code == '}') {
        text_addf(out, "\\%c", (char)code);
    } else if (code == '^' || code == '\'') {
        text_add(out, code == '^' ? "\\uparrow " : "{{}^\\prime}");
    } else if (code < 0x7F && (isalnum((int)code) || strchr("+-=<>/()[]|.,:;!?*", (int)code))) {
        text_add_char(out, (char)code);
    } else {
        text_add(out, "\\text{");
        add_character(out, code);
        text_add_char(out, '}');
        allow_break(out);
    }
}

/* TeX spaces a formula by itself, except around words and where there is a gap. */
static void add_math_space(text *out, span *s, bool after_word)
{
    const size_t count = span_run(*s, isblank);
    const char before = out->bytes[out->length - 1];
    s->at += count;
    const span ahead = {s->at + (*s->at == '('), s->end};
    const bool before_word = word_at(ahead) > 0;
    if (count == 1 && !after_word && !before_word && before != ',') {
        text_add_char(out, ' ');
        return;
    }
    text_add(out, count > 1 ? "\\quad" : "\\ ");
    if (!after_word || count > 1)
        text_add(out, "\\allowbreak ");
}

static void add_math(text *out, span s)
{
    char marks[3] = {0};
    bool after_word = false;
    const char *start = s.at;
    for (size_t run = 0; s.at < s.end; run++) {
        if (add_script(out, &s, marks))
            continue;
        const bool is_star = *s.at == '*' && run > 0 && strchr(marks, '^') == NULL &&
                             (s.at + 1 == s.end || strchr(" ,.;:)", s.at[1]) != NULL);
        const size_t word = word_at(s);
        memset(marks, 0, sizeof marks);
        const bool is_far = isblank((unsigned char)*s.at) && s.at - start > LONG_RUN;
        if ((run >= LONG_RUN && !is_star) || is_far)
            allow_break(out);
        if (isblank((unsigned char)*s.at)) {
            add_math_space(out, &s, after_word);
            run = (size_t)-1;
        } else if (is_star) {
            text_add(out, "^*");
            marks[0] = '^';
            s.at++;
        } else if (word > 0) {
            text_addf(out, "\\mathrm{%.*s}", (int)word, s.at);
            s.at += word;
            run += word;
        } else if (*s.at == ',' && s.at + 1 < s.end && isdigit((unsigned char)s.at[1])) {
            text_add(out, "{,}");
            s.at++;
        } else {
            add_math_character(out, utf8_next(&s.at));
        }
        after_word = word > 0;
    }
}

void typeset_formula(text *out, span s)
{
    text_add(out, "\\(");
    add_math(out, s);
    text_add(out, "\\)");
}

void typeset_words(text *out, span s)
{
    for (size_t run = 0; s.at < s.end; run++) {
        const char *start = s.at;
        const uint32_t code = utf8_next(&s.at);
        char marks[3] = {0};
        run = code == ' ' ? 0 : run;
        if (run >= LONG_RUN)
            allow_break(out);
        if (typeset_raised(code) != '\0' || typeset_lowered(code) != '\0') {
            s.at = start;
            text_add(out, "\\({}");
            add_script(out, &s, marks);
            text_add(out, "\\)");
            run += (size_t)(s.at - start) / 3;
        } else if (code >= 0x80 && typeset_symbol(code) != NULL) {
            text_addf(out, "\\({%s}\\)", typeset_symbol(code));
        } else {
            add_character(out, code == '\t' ? ' ' : code);
        }
    }
}
