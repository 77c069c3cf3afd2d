#include "help/article.h"

#include <string.h>

#include "base/embedded.h"

extern const embedded_file help_sources[];

static const char HEAD[] = "== ", BAR[] = " | ";

/* What follows the prefix, or NULL if the line does not start with it. */
static const char *after(const char *line, const char *prefix)
{
    return starts_with(line, prefix) ? line + strlen(prefix) : NULL;
}

/* What stands before the first separator and after it. Without one, the summary is NULL. */
static gloss cut(pool *memory, const char *line, const char *separator)
{
    const char *at = strstr(line, separator);
    if (at == NULL)
        return (gloss){line, NULL};
    return (gloss){pool_text(memory, line, (size_t)(at - line)), at + strlen(separator)};
}

static void add_names(article *a, pool *memory, const char *list)
{
    while (list != NULL) {
        const gloss parts = cut(memory, list, BAR);
        LIST_ADD(memory, a->names, parts.name);
        list = parts.summary;
    }
}

static bool is_prose(const char *line)
{
    return *line != '\0' && *line != ' ';
}

static void add_text(text *body, const char *line, const char *previous)
{
    if (body->length > 0)
        text_add_char(body, is_prose(line) && is_prose(previous) ? ' ' : '\n');
    text_add(body, line);
}

/* Returns false for a line of the text itself. */
static bool read_field(article *a, pool *memory, const char *line)
{
    if (starts_with(line, "names: "))
        add_names(a, memory, after(line, "names: "));
    else if (starts_with(line, "| "))
        LIST_ADD(memory, a->rows, cut(memory, after(line, "| "), BAR));
    else if (starts_with(line, "index: "))
        a->index = after(line, "index: ");
    else if (starts_with(line, "example: "))
        a->example = after(line, "example: ");
    else if (starts_with(line, "see: "))
        a->see = after(line, "see: ");
    else
        return *line == '#';
    return true;
}

static const char *next_line(pool *memory, const char **cursor)
{
    const size_t length = strcspn(*cursor, "\n");
    const char *line = pool_text(memory, *cursor, length);
    *cursor += length + ((*cursor)[length] == '\n');
    return line;
}

/* From its head to the next. */
static article read_article(pool *memory, const char *subject, const char **cursor)
{
    const gloss head = cut(memory, next_line(memory, cursor) + strlen(HEAD), ": ");
    article a = {.subject = subject, .summary = head.summary};
    LIST_ADD(memory, a.names, head.name);

    text body = {0};
    for (const char *previous = ""; **cursor != '\0' && !starts_with(*cursor, HEAD);) {
        const char *line = next_line(memory, cursor);
        if (!read_field(&a, memory, line)) {
            add_text(&body, line, previous);
            previous = line;
        }
    }
    while (body.length > 0 && text_view(&body)[body.length - 1] == '\n')
        text_truncate(&body, body.length - 1);
    a.text = pool_text(memory, text_view(&body), body.length);
    text_clear(&body);
    return a;
}

static void add_index(article *a, pool *memory, article_list all)
{
    EACH (article, other, all)
        if (strstr(a->index, other->subject) != NULL)
            LIST_ADD(memory, a->rows, (gloss){other->names.items[0], other->summary});
}

article_list articles_read(pool *memory)
{
    article_list all = {0};
    for (const embedded_file *file = help_sources; file->name != NULL; file++)
        for (const char *cursor = file->contents; *cursor != '\0';) {
            if (starts_with(cursor, HEAD))
                LIST_ADD(memory, all, read_article(memory, file->name, &cursor));
            else
                next_line(memory, &cursor);
        }
    for (size_t i = 0; i < all.count; i++)
        if (all.items[i].index != NULL)
            add_index(&all.items[i], memory, all);
    return all;
}
