#include "ui/prompt.h"

#include <stdio.h>
#include <string.h>
#include <unistd.h>

#include <readline/readline.h>

#include "base/memory.h"
#include "lang/complete.h"
#include "ui/history.h"
#include "ui/keys.h"
#include "ui/script.h"
#include "ui/signals.h"

/* Readline's callbacks take no context. */
static struct {
    session *session;
    bool editing;
    char *line;
    map words;
} editor;

bool prompt_is_editing(void)
{
    return editor.editing;
}

static char *next_match(const char *prefix, int calls)
{
    static size_t index = 0;
    if (calls == 0)
        index = 0;
    while (index < editor.words.count) {
        const char *word = editor.words.entries[index++].name;
        if (starts_with(word, prefix))
            return memory_copy(word, strlen(word));
    }
    return NULL;
}

static char *next_match_or_file(const char *prefix, int calls)
{
    static int files = 0;
    files = calls == 0 ? 0 : files;
    char *word = next_match(prefix, calls);
    return word != NULL ? word : rl_filename_completion_function(prefix, files++);
}

static char **complete(const char *prefix, int start, int end)
{
    (void)end;
    editor.words = (map){0};
    rl_attempted_completion_over = true;
    const bool is_word =
        complete_words(&editor.words, &editor.session->state, rl_line_buffer, (size_t)start);
    char **matches = rl_completion_matches(prefix, is_word ? next_match : next_match_or_file);
    map_clear(&editor.words, NULL);
    return matches;
}

/* A file's name ends only at a space, and any other word at an operator too. */
static char *word_breaks(void)
{
    static char in_names[] = " \t;\"'";
    static char in_expressions[] = " \t;+-*/^%()[],=?.:<>!";
    map words = {0};
    const bool is_word =
        complete_words(&words, &editor.session->state, rl_line_buffer, (size_t)rl_point);
    map_clear(&words, NULL);
    return is_word ? in_expressions : in_names;
}

/* Readline reads a paste in a loop of its own, so this must be able to wait. */
static int read_byte(FILE *stream)
{
    unsigned char byte = 0;
    return keys_await(editor.session) && read(fileno(stream), &byte, 1) == 1 ? byte : EOF;
}

static void accept_line(char *line)
{
    rl_callback_handler_remove();
    editor.editing = false;
    editor.line = line;
}

static void drop_line(session *s, const char *prompt)
{
    if (s->front->echo != NULL) {
        text typed = {0};
        text_addf(&typed, "%s^C", rl_line_buffer);
        s->front->echo(prompt, text_view(&typed));
        text_clear(&typed);
    }
    rl_free_line_state();
    rl_callback_sigcleanup();
    rl_clear_message();
    rl_point = rl_end;
    rl_redisplay_function();
    accept_line(NULL);
    if (s->front->echo == NULL)
        fputs("^C\n", rl_outstream);
}

/* NULL after Ctrl-C, and at the end of input. */
static char *read_line(session *s, const char *prompt)
{
    editor.editing = true;
    rl_callback_handler_install(prompt, accept_line);
    while (editor.editing && keys_await(s))
        rl_callback_read_char();
    if (editor.editing)
        drop_line(s, prompt);
    else if (editor.line == NULL && s->front->echo == NULL)
        fputc('\n', rl_outstream);
    fflush(rl_outstream);
    return editor.line;
}

static const char *prompt_for(const script *sc)
{
    return sc->unfinished.length > 0 ? CONTINUATION_PROMPT : PROMPT;
}

/* A paste may hold many lines. Each is kept and run as if it had been typed. */
static void run_lines(script *sc, char *lines)
{
    session *s = sc->session;
    for (char *line = NULL;
         !s->over && !signals_stop_work() && (line = strsep(&lines, "\r\n")) != NULL;) {
        if (s->front->echo != NULL)
            s->front->echo(prompt_for(sc), line);
        history_keep(s, line);
        sc->line_number = 0;
        script_take_line(sc, line);
        if (lines != NULL && *lines == '\0')
            break;
    }
}

void prompt_prepare(void)
{
    rl_readline_name = "ecterm";
    rl_catch_signals = rl_catch_sigwinch = rl_change_environment = 0;
    rl_attempted_completion_function = complete;
    rl_completion_word_break_hook = word_breaks;
    rl_getc_function = read_byte;
    rl_initialize();
}

void prompt_run(session *s)
{
    editor.session = s;
    history_load();

    script sc = {.session = s};
    while (!s->over && !signals_ending()) {
        signals_take_interrupt();
        session_refresh(s);
        session_attend(s);
        char *lines = read_line(s, prompt_for(&sc));
        if (lines != NULL)
            run_lines(&sc, lines);
        else if (!signals_stop_work())
            s->over = true;
        if (signals_stop_work())
            text_truncate(&sc.unfinished, 0);
        free(lines);
    }
    text_clear(&sc.unfinished);
}
