/* load, save and export. */
#include <errno.h>
#include <fcntl.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#include "base/bounds.h"
#include "commands/shared/rendition.h"
#include "lang/saving.h"
#include "lang/splitting.h"
#include "ui/actions.h"
#include "ui/disk.h"
#include "ui/saved_file.h"
#include "ui/script.h"
#include "ui/supervise.h"

enum { ADVICE_BYTES = 240 };

static void expand_home(text *path, const char *name)
{
    const char *home = getenv("HOME");
    const bool at_home = starts_with(name, "~/") && home != NULL;
    text_addf(path, "%s%s", at_home ? home : "", name + at_home);
}

/* A save replaces the file, so this changes with each one. */
static phrase version_of(const struct stat *file)
{
    return brief_format("%ju %ju %jd %jd.%ld", (uintmax_t)file->st_dev, (uintmax_t)file->st_ino,
                        (intmax_t)file->st_size, (intmax_t)file->st_mtim.tv_sec,
                        file->st_mtim.tv_nsec);
}

static void remember(session *s, const char *path)
{
    struct stat file;
    if (stat(path, &file) == 0)
        map_put(&s->own_files, version_of(&file).text, s);
}

/* Only a saved session may be saved over unasked: loading a script must not put it at risk. */
static bool is_saved_session(const char *path)
{
    char first[64] = {0};
    const int descriptor = open(path, O_RDONLY | O_CLOEXEC | O_NONBLOCK);
    const bool readable = descriptor >= 0 && read(descriptor, first, sizeof first - 1) > 0;
    if (descriptor >= 0)
        close(descriptor);
    return readable && saving_format_of(first) > 0;
}

static bool is_empty(const char *path)
{
    struct stat file;
    return stat(path, &file) == 0 && S_ISREG(file.st_mode) && file.st_size == 0;
}

/* In `save a#b.ect` the name ends at the comment, which can hardly have been meant. */
static void warn_of_comment(session *s, const errand *asked)
{
    const statement *st = asked->statement;
    const char *name = asked->outcome->action.file;
    const char *end = st->line + splitting_statement_end(st->line, st->start);
    if (*end == '#' && strchr(" \t", end[1]) == NULL && !asked->outcome->action.overwrites &&
        strncmp(end - strlen(name), name, strlen(name)) == 0)
        session_warn(
            s, "the file's name ends at #, which starts a comment; a name with # goes in quotes");
}

bool action_load(session *s, const errand *asked)
{
    failure *f = asked->failure;
    if (s->depth >= BOUND_LOAD_DEPTH)
        return FAIL(f, FAILURE_LIMIT,
                    "files load each other at most %d deep; does one load itself?",
                    BOUND_LOAD_DEPTH);
    const bool is_outermost = state_begin(&s->state);
    text path = {0};
    warn_of_comment(s, asked);
    expand_home(&path, asked->outcome->action.file);
    s->depth++;
    const bool ok = saved_file_check(text_view(&path), f) &&
                    (script_run_file(s, text_view(&path), f) == SCRIPT_DONE || s->over);
    s->depth--;
    if (is_outermost)
        state_end(&s->state, ok);
    if (ok && !s->over) {
        remember(s, text_view(&path));
        session_show(s, &asked->outcome->report);
        if (is_empty(text_view(&path)))
            session_warn(s, "the file is empty, so there was nothing to load");
    }
    text_clear(&path);
    return ok;
}

/* What save and export do differently. */
typedef struct {
    bool (*write)(text *contents, session *s, const errand *asked);
    bool replaces_own; /* a saved session that this one has saved or loaded */
} file_maker;

/* The advice repeats the statement as it was typed, with whatever quotes the name needs. If that
   would be cut off or respelled on its way to the screen, it would name another file. */
static bool refuse_to_replace(const session *s, const errand *asked)
{
    const statement *st = asked->statement;
    const char *name = asked->outcome->action.file;
    const char *typed = st->line + st->start;
    size_t length = splitting_statement_end(st->line, st->start) - st->start;
    while (strchr(" \t", typed[length - 1]) != NULL)
        length--;
    text line = {0};
    text shown = {0};
    text_addf(&line, "%.*s overwrite", (int)length, typed);
    put(&(canvas){&shown, &(style){.ascii = s->ascii}}, text_view(&line));
    if (length <= ADVICE_BYTES && strcmp(text_view(&shown), text_view(&line)) == 0)
        failure_set(asked->failure, FAILURE_IO, "%s exists; to replace it, type: %s", name,
                    text_view(&line));
    else
        failure_set(asked->failure, FAILURE_IO,
                    "this file exists; to replace it, put the word overwrite after its name");
    text_clear(&line);
    text_clear(&shown);
    return false;
}

static bool write_file(session *s, const char *path, const errand *asked, file_maker maker)
{
    const char *verb = asked->outcome->report.command;
    const char *name = asked->outcome->action.file;
    failure *f = asked->failure;
    struct stat old;
    const bool exists = stat(path, &old) == 0;
    if (!exists && errno != ENOENT) /* such as a link that the system will not follow */
        return FAIL(f, FAILURE_IO, "cannot %s to %s: %s", verb, name, strerror(errno));
    if (exists && !S_ISREG(old.st_mode))
        return FAIL(f, FAILURE_IO, "cannot %s to %s: it is not a regular file", verb, name);
    if (exists && !asked->outcome->action.overwrites &&
        (!maker.replaces_own || map_get(&s->own_files, version_of(&old).text) == NULL ||
         !is_saved_session(path)))
        return refuse_to_replace(s, asked);

    text contents = {0};
    bool ok = maker.write(&contents, s, asked);
    if (ok) {
        const int error = exists && access(path, W_OK) != 0
                              ? errno
                              : disk_write(path, &contents, exists ? &old : NULL);
        ok = error == 0 || FAIL(f, FAILURE_IO, "cannot %s to %s: %s", verb, name, strerror(error));
    }
    text_clear(&contents);
    return ok;
}

static bool make_file(session *s, const errand *asked, file_maker maker)
{
    text path = {0};
    warn_of_comment(s, asked);
    expand_home(&path, asked->outcome->action.file);
    const bool ok = write_file(s, text_view(&path), asked, maker);
    if (ok && maker.replaces_own)
        remember(s, text_view(&path));
    if (ok)
        session_show(s, &asked->outcome->report);
    text_clear(&path);
    return ok;
}

static bool write_saved(text *contents, session *s, const errand *asked)
{
    return saving_write(contents, &s->state, asked->failure);
}

bool action_save(session *s, const errand *asked)
{
    return make_file(s, asked, (file_maker){write_saved, true});
}

/* A result's file is made as any long work is, so that it can be interrupted. */
static bool write_exported(text *contents, session *s, const errand *asked)
{
    const action *act = &asked->outcome->action;
    if (act->contents == NULL) {
        minutes_write(contents, &s->minutes, file_kind_of(act->file) == FILE_TEX);
        return true;
    }
    outcome made;
    const bool ok =
        supervise_part(&made, s, asked->statement, act->contents, asked->failure, asked->caret);
    if (ok)
        text_add(contents, made.answer.body->text);
    pool_release(made.pool);
    return ok;
}

bool action_export(session *s, const errand *asked)
{
    return make_file(s, asked, (file_maker){write_exported, false});
}
