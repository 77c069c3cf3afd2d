#include "help/lookup.h"

#include <string.h>

#include "base/utf8.h"
#include "lang/complete.h"

enum { CURLY_APOSTROPHE = 0x2019, EN_DASH = 0x2013, E_ACUTE = 0xE9 };

static const char DIGITS[] = "0123456789";

static bool is_ignored(uint32_t code)
{
    return code == CURLY_APOSTROPHE || code == EN_DASH ||
           (code < 0x80 && strchr(" \t_-'\"[],", (int)code) != NULL);
}

/* "Poincaré series" is "Poincareseries", and "I₁*" is "I1*". A lone operator stays as it is. */
static const char *key_of(pool *memory, const char *name)
{
    text key = {0};
    for (const char *at = name; *at != '\0';) {
        const uint32_t code = utf8_next(&at);
        const int digit = utf8_subscript_digit(code);
        if (digit >= 0)
            text_add_char(&key, DIGITS[digit]);
        else if (!is_ignored(code))
            text_add_code(&key, code == E_ACUTE ? 'e' : code);
    }
    const char *kept = key.length > 0 ? pool_text(memory, text_view(&key), key.length) : name;
    text_clear(&key);
    return kept;
}

/* Each compares the keys of a topic and of a name. */
typedef bool likeness(const char *topic, const char *name);

/* A word is the same in any letter case, but a symbol is not. */
static bool is_same(const char *topic, const char *name)
{
    enum { LONGEST_SYMBOL = 2 };
    const size_t length = strlen(topic);
    return length <= LONGEST_SYMBOL ? strcmp(topic, name) == 0 : is_same_word(topic, length, name);
}

static bool fits_pattern(const char *topic, const char *name)
{
    const char *hole = strchr(name, '#');
    const size_t start = strcspn(topic, DIGITS);
    const size_t digits = strspn(topic + start, DIGITS);
    return hole != NULL && digits > 0 && strcmp(topic + start + digits, hole + 1) == 0 &&
           is_same(brief_format("%.*s", (int)start, topic).text,
                   brief_format("%.*s", (int)(hole - name), name).text);
}

static bool is_loosely_same(const char *topic, const char *name)
{
    const size_t length = strlen(topic);
    const bool is_plural = length > 3 && (topic[length - 1] == 's' || topic[length - 1] == 'S');
    return length > 1 && (is_same_word(topic, length, name) ||
                          (is_plural && is_same_word(topic, length - 1, name)));
}

/* Which of its names is alike; their number if none is. */
static size_t place_of(pool *memory, const article *a, const char *key, likeness *is_like)
{
    size_t i = 0;
    while (i < a->names.count && !is_like(key, key_of(memory, a->names.items[i])))
        i++;
    return i;
}

/* Adds those that are most alike. An article whose own name it is comes before the others. */
static bool add_named(article_list *found, pool *memory, article_list all, const char *topic)
{
    static likeness *const likenesses[] = {is_same, fits_pattern, is_loosely_same, NULL};
    const char *key = key_of(memory, topic);
    const size_t before = found->count;
    for (likeness *const *is_like = likenesses; *is_like != NULL && found->count == before;
         is_like++) {
        article_list others = {0};
        EACH (article, a, all) {
            const size_t place = place_of(memory, a, key, *is_like);
            if (place == 0)
                LIST_ADD(memory, *found, *a);
            else if (place < a->names.count)
                LIST_ADD(memory, others, *a);
        }
        EACH (article, a, others)
            LIST_ADD(memory, *found, *a);
    }
    return found->count > before;
}

/* "Theorems 11, 14 and 15". It finds all of them or none. */
static article_list find_several(pool *memory, article_list all, const char *topic)
{
    article_list found = {0};
    const char *at = topic + strspn(topic, "[");
    const char *kind = at;
    const size_t length = strcspn(kind, " ");
    if (length < 2 || !is_same_word(kind + length - 1, 1, "s"))
        return found;
    for (at += length; *(at += strspn(at, " ,]")) != '\0';) {
        const size_t word = strcspn(at, " ,]");
        const char *one = pool_format(memory, "%.*s %.*s", (int)length - 1, kind, (int)word, at);
        if (!is_same_word(at, word, "and") &&
            (found.count == all.count || !add_named(&found, memory, all, one)))
            return (article_list){0};
        at += word;
    }
    return found;
}

article_list articles_find(pool *memory, article_list all, const char *topic)
{
    article_list found = {0};
    const size_t head = strcspn(topic, "(");
    if (add_named(&found, memory, all, topic) ||
        (topic[head] == '(' && add_named(&found, memory, all, pool_text(memory, topic, head))))
        return found;
    return find_several(memory, all, topic);
}

void articles_suggest(suggestion *near, article_list all)
{
    EACH (article, a, all)
        for (size_t i = 0; i < a->names.count; i++)
            if (strchr(a->names.items[i], '#') == NULL)
                suggestion_offer(near, a->names.items[i]);
}

/* Words are offered in small letters, as they are typed. A symbol keeps its own. */
static void offer_word(map *words, const char *word, size_t length)
{
    phrase typed = brief_format("%.*s", (int)length, word);
    if (length > 2 && word[0] >= 'A' && word[0] <= 'Z' && word[1] >= 'a' && word[1] <= 'z')
        typed.text[0] = (char)(word[0] - 'A' + 'a');
    if (strchr(typed.text, '#') == NULL)
        offer(words, typed.text);
}

static void offer_from_name(map *words, const char *name, const char *previous)
{
    bool is_wanted = previous == NULL;
    for (const char *word = name; *word != '\0'; word += strspn(word, " ")) {
        const size_t length = strcspn(word, " ");
        if (is_wanted)
            offer_word(words, word, length);
        /* The last token of "Tate's" is its s. */
        const char *apostrophe = memchr(word, '\'', length);
        const char *last = apostrophe != NULL ? apostrophe + 1 : word;
        is_wanted =
            previous != NULL && is_same_word(last, length - (size_t)(last - word), previous);
        word += length;
    }
}

void articles_offer(map *words, article_list all, const char *previous)
{
    EACH (article, a, all)
        for (size_t i = 0; i < a->names.count; i++)
            offer_from_name(words, a->names.items[i], previous);
}
