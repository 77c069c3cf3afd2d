#include "ui/keys.h"

#include <string.h>
#include <termios.h>
#include <unistd.h>

#include "ui/descriptor.h"
#include "ui/signals.h"
#include "ui/worker.h"

enum { TICK_MILLISECONDS = 100, ESCAPE_MILLISECONDS = 50, LONGEST_SEQUENCE = 8 };

bool keys_await(session *s)
{
    for (int wait = 0; !signals_stop_work() && !s->over; wait = TICK_MILLISECONDS) {
        if (is_readable(STDIN_FILENO, wait))
            return true;
        worker_reap(false);
        session_attend(s);
    }
    return false;
}

/* One byte, or an escape sequence. It is empty if there is no more input. */
static void read_sequence(char *sequence)
{
    size_t length = 0;
    while (length < LONGEST_SEQUENCE && read(STDIN_FILENO, sequence + length, 1) == 1) {
        const bool is_final = length >= 2 && sequence[length] >= '@';
        length++;
        if (sequence[0] != '\033' || is_final || !is_readable(STDIN_FILENO, ESCAPE_MILLISECONDS))
            break;
    }
    sequence[length] = '\0';
}

/* A presenter's clicker sends Page Down and Page Up, or the arrows. */
static bool recognise(key_move *move, const char *sequence)
{
    static const struct {
        const char *letters, *arrows, *page;
    } keys[] = {
        [MOVE_FORWARD] = {" \r\nnj", "BC", "\033[6~"},
        [MOVE_BACK] = {"bpk\b\177", "AD", "\033[5~"},
        [MOVE_WHY] = {"w?", "", ""},
        [MOVE_OUT] = {"qQ\033\004", "", ""},
    };
    const size_t length = strlen(sequence);
    const bool is_arrow = length == 3 && sequence[0] == '\033';
    *move = MOVE_OUT;
    for (key_move m = MOVE_FORWARD; m <= MOVE_OUT && length > 0; m++) {
        *move = m;
        if (length == 1 ? strchr(keys[m].letters, sequence[0]) != NULL
            : is_arrow  ? strchr(keys[m].arrows, sequence[2]) != NULL
                        : strcmp(keys[m].page, sequence) == 0)
            return true;
    }
    return length == 0;
}

key_move keys_choose(session *s, const char *hint)
{
    const style look = session_style(s, CHANNEL_PROBLEMS);
    text line = {0};
    say_in(&(canvas){&line, &look}, TONE_ACCENT, "%s", hint);
    s->front->status(text_view(&line));
    text_clear(&line);

    struct termios before = {0};
    const bool is_terminal = tcgetattr(STDIN_FILENO, &before) == 0;
    struct termios unbuffered = before;
    unbuffered.c_lflag &= ~(tcflag_t)(ICANON | ECHO);
    unbuffered.c_cc[VMIN] = 1;
    unbuffered.c_cc[VTIME] = 0;
    if (is_terminal)
        tcsetattr(STDIN_FILENO, TCSANOW, &unbuffered);

    if (s->front->show_mark != NULL)
        s->front->show_mark();
    key_move move = MOVE_OUT;
    for (char sequence[LONGEST_SEQUENCE + 1]; keys_await(s);) {
        read_sequence(sequence);
        if (recognise(&move, sequence) &&
            (move != MOVE_FORWARD || s->front->turn_page == NULL || !s->front->turn_page()))
            break;
        move = MOVE_OUT;
        if (s->front->key != NULL)
            s->front->key(sequence);
    }
    if (is_terminal)
        tcsetattr(STDIN_FILENO, TCSANOW, &before);
    s->front->status("");
    return move;
}
