#include "ui/keys.h"

#include <errno.h>
#include <signal.h>
#include <string.h>
#include <termios.h>
#include <unistd.h>

#include "ui/descriptor.h"
#include "ui/signals.h"
#include "ui/special_keys.h"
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

/* A terminal that goes away fails its readers first, and its SIGHUP comes later or never. The
   program ends in the same way whichever it sees. */
bool keys_read(session *s, char *byte)
{
    while (keys_await(s)) {
        const ssize_t count = read(STDIN_FILENO, byte, 1);
        if (count == 1)
            return true;
        if (count < 0 && (errno == EINTR || errno == EAGAIN))
            continue;
        if (count < 0 || !isatty(STDIN_FILENO))
            raise(SIGHUP);
        s->over = true;
    }
    return false;
}

/* A sequence that is not known ends as those of ECMA-48 do. */
static bool is_complete(const char *sequence, size_t length)
{
    return sequence[0] != '\033' || special_key_of(sequence) != SPECIAL_NONE ||
           (length > 2 && sequence[length - 1] >= '@' && !special_key_goes_on(sequence));
}

/* One byte, or an escape sequence. It is empty if there is no more input. */
static void read_sequence(session *s, char *sequence)
{
    memset(sequence, 0, LONGEST_SEQUENCE + 1);
    for (size_t length = 0; length < LONGEST_SEQUENCE && keys_read(s, sequence + length);)
        if (is_complete(sequence, ++length) || !is_readable(STDIN_FILENO, ESCAPE_MILLISECONDS))
            break;
}

/* A presenter's clicker sends Page Down and Page Up, or the arrows. */
static bool recognise(key_move *move, const char *sequence)
{
    static const struct {
        const char *letters;
        unsigned specials;
    } keys[] = {
        [MOVE_FORWARD] = {" \r\nnj",
                          1U << SPECIAL_DOWN | 1U << SPECIAL_RIGHT | 1U << SPECIAL_PAGE_DOWN},
        [MOVE_BACK] = {"bpk\b\177", 1U << SPECIAL_UP | 1U << SPECIAL_LEFT | 1U << SPECIAL_PAGE_UP},
        [MOVE_WHY] = {"w?", 0},
        [MOVE_OUT] = {"qQ\033\004", 0},
    };
    const size_t length = strlen(sequence);
    *move = MOVE_OUT;
    for (key_move m = MOVE_FORWARD; m <= MOVE_OUT && length > 0; m++) {
        *move = m;
        if (length == 1 ? strchr(keys[m].letters, sequence[0]) != NULL
                        : (keys[m].specials >> special_key_of(sequence) & 1) != 0)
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
        read_sequence(s, sequence);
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
