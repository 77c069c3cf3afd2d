#include "ui/prompt.h"

#include <stdio.h>
#include <string.h>
#include <unistd.h>

#include <readline/readline.h>

#include "base/memory.h"
#include "lang/complete.h"
#include "ui/bracketed_paste.h"
#include "ui/descriptor.h"
#include "ui/history.h"
#include "ui/keys.h"
#include "ui/script.h"
#include "ui/signals.h"

/* Readline's callbacks take no context. */
static struct {
    session *session;
    bool editing;
    script *script;
    bracketed_paste paste;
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
    rl_completion_suppress_append =
        is_word && matches != NULL && complete_awaits_bracket(&editor.session->state, matches[0]);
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
    (void)stream;
    char byte = 0;
    if (keys_read(editor.session, &byte)) {
        bracketed_paste_note(&editor.paste, byte);
        return (unsigned char)byte;
    }
    return editor.paste.is_open ? bracketed_paste_abandon(&editor.paste) : EOF;
}

/* Readline takes keys that are already waiting by a short cut, and leaves them out of a macro that
   is being recorded. It looks for them with a timeout of zero. */
static int has_input(void)
{
    const int microseconds = rl_set_keyboard_input_timeout(-1);
    return (microseconds > 0 || !RL_ISSTATE(RL_STATE_MACRODEF)) &&
           is_readable(STDIN_FILENO, microseconds / 1000);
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

static void draw_nothing(void)
{
}

/* Readline frees a macro, but would draw the line again and go on looking for the macro's rest. */
static void forget_pending_keys(void)
{
    rl_voidfunc_t *const redisplay = rl_redisplay_function;
    rl_redisplay_function = draw_nothing;
    rl_free_line_state();
    rl_redisplay_function = redisplay;
    rl_clear_pending_input();
    rl_readline_state &= ~(unsigned long)RL_STATE_MACROINPUT;
}

/* Ctrl-C also ends a definition of several lines, and what is left of a macro. */
static void begin_line(void)
{
    session *s = editor.session;
    if (s->over || signals_stop_work()) {
        script_abandon(editor.script);
        forget_pending_keys();
    }
    signals_take_interrupt();
    if (s->over || signals_ending())
        return;
    session_refresh(s);
    session_attend(s);
    editor.editing = true;
}

/* A line is run within the callback, because Readline may have more of a macro to go on with. At
   the end of a stopped input it hands over what has been typed so far, which is not run. */
static void accept_line(char *lines)
{
    session *s = editor.session;
    editor.editing = false;
    if (lines == NULL && s->front->echo == NULL)
        fputc('\n', rl_outstream);
    fflush(rl_outstream);
    if (lines != NULL)
        run_lines(editor.script, lines);
    else if (!signals_stop_work())
        s->over = true;
    free(lines);
    begin_line();
    if (editor.editing)
        rl_set_prompt(prompt_for(editor.script));
    else
        rl_callback_handler_remove();
}

static void drop_line(session *s)
{
    if (s->front->echo != NULL) {
        text typed = {0};
        text_addf(&typed, "%s^C", rl_line_buffer);
        s->front->echo(prompt_for(editor.script), text_view(&typed));
        text_clear(&typed);
    }
    forget_pending_keys();
    rl_callback_sigcleanup();
    rl_clear_message();
    rl_point = rl_end;
    rl_redisplay_function();
    if (s->front->echo == NULL)
        fputs("^C\n", rl_outstream);
    rl_callback_handler_remove();
    editor.editing = false;
    fflush(rl_outstream);
}

void prompt_prepare(void)
{
    rl_readline_name = "ecterm";
    rl_catch_signals = rl_catch_sigwinch = rl_change_environment = 0;
    rl_attempted_completion_function = complete;
    rl_completion_word_break_hook = word_breaks;
    rl_getc_function = read_byte;
    rl_input_available_hook = has_input;
    rl_initialize();
}

void prompt_run(session *s)
{
    script sc = {.session = s};
    editor.session = s;
    editor.script = &sc;
    history_load();
    for (begin_line(); editor.editing; begin_line()) {
        rl_callback_handler_install(prompt_for(&sc), accept_line);
        while (editor.editing && keys_await(s))
            rl_callback_read_char();
        if (editor.editing)
            drop_line(s);
    }
    editor.script = NULL;
    script_abandon(&sc);
    script_finish(&sc);
}
