#include <langinfo.h>
#include <locale.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "commands/commands.h"
#include "config.h"
#include "ui/allocator.h"
#include "ui/descriptor.h"
#include "ui/options.h"
#include "ui/prompt.h"
#include "ui/saved_file.h"
#include "ui/script.h"
#include "ui/signals.h"
#include "ui/worker.h"

/* It lasts as long as the process, and is not taken apart at the end. */
static session current;

/* It allocates nothing. */
static void out_of_memory(void)
{
    static const char message[] = "error: out of memory\n";
    static const char as_json[] = "{\"error\":{\"kind\":\"limit\",\"message\":\"out of "
                                  "memory\",\"line\":null,\"column\":null}}\n";
    const bool is_json = current.format == FORMAT_JSON;
    if (current.front != NULL)
        current.front->close();
    write_all(is_json ? STDOUT_FILENO : STDERR_FILENO, is_json ? as_json : message,
              (is_json ? sizeof as_json : sizeof message) - 1);
    _exit(EXIT_FAILED);
}

static void say_line(session *s, channel where, const char *words)
{
    const style look = session_style(s, where);
    text line = {0};
    put(&(canvas){&line, &look}, words);
    session_write(s, where, &line);
    text_clear(&line);
}

/* Returns whether to go on. */
static bool run_source(session *s, const source *from)
{
    failure f;
    const char *path = from->is_file && strcmp(from->argument, "-") != 0 ? from->argument : NULL;
    if (path != NULL && !saved_file_check(path, &f)) {
        session_fail(s, &f, 0, &(origin){0});
        return s->keep_going;
    }
    const script_result result =
        from->is_file ? script_run_file(s, path, &f) : script_run_text(s, from->argument);
    if (result == SCRIPT_UNREADABLE) {
        session_fail(s, &f, 0, &(origin){0});
        s->status = EXIT_USAGE;
    }
    return result == SCRIPT_DONE || (result == SCRIPT_UNREADABLE && s->keep_going);
}

static void run(session *s, const options *o)
{
    const bool reads_input = o->source_count == 0 || o->stay;
    const bool interactive = reads_input && isatty(STDIN_FILENO);
    signals_install(interactive);
    if (interactive && !o->plain && o->format == FORMAT_TEXT)
        s->front = screen_open(o->color, s->ascii, &s->state.settings.panel);
    if (s->front == NULL)
        s->front = streams_open(o->color, interactive);
    if (interactive && o->format == FORMAT_TEXT && o->source_count == 0)
        say_line(
            s, CHANNEL_PROBLEMS,
            PACKAGE_STRING
            " counts points on cubic curves.\nTry curve 2 3, then count mod 91; or demo tour.\n");

    bool go_on = true;
    for (size_t i = 0; go_on && i < o->source_count; i++)
        go_on = run_source(s, &o->sources[i]);
    if (interactive)
        prompt_run(s);
    else if (reads_input && go_on)
        run_source(s, &(source){"-", true});
}

int main(int count, char **arguments)
{
    session *s = &current;
    setlocale(LC_CTYPE, "");
    allocator_install(out_of_memory);
    options o;
    failure f;
    const bool understood = options_read(&o, count, arguments, &f);
    s->format = understood ? o.format : FORMAT_TEXT;
    s->ascii = o.ascii || strcmp(nl_langinfo(CODESET), "UTF-8") != 0;
    s->keep_going = o.keep_going;
    state_init(&s->state, &o.settings, &calculator_vocabulary);

    if (understood && o.reply == NULL)
        run(s, &o);
    else
        s->front = streams_open(o.color, false);
    if (!understood) {
        session_fail(s, &f, 0, &(origin){0});
        say_line(s, CHANNEL_PROBLEMS, "For the options: ecterm --help\n");
        s->status = EXIT_USAGE;
    } else if (o.reply != NULL) {
        say_line(s, CHANNEL_RESULTS, o.reply);
    }
    session_attend(s);
    s->front->close();
    worker_reap(true);
    signals_finish();
    free(o.sources);
    return (int)(signals_out_of_time() ? EXIT_FAILED : s->status);
}
