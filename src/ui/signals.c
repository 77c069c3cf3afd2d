#include "ui/signals.h"

#include <signal.h>
#include <stddef.h>

#include "base/memory.h"

static const int terminal_signals[] = {SIGTERM, SIGHUP, SIGQUIT, SIGWINCH, SIGTSTP};
static volatile sig_atomic_t interrupt, resize, suspension, ending;
static bool is_batch;

static void note(int number)
{
    if (number == SIGINT)
        interrupt = 1;
    else if (number == SIGWINCH)
        resize = 1;
    else if (number == SIGTSTP)
        suspension = 1;
    else
        ending = number;
}

/* A signal that was ignored, as under nohup, stays so. */
static void catch_signal(int number, unsigned flags)
{
    struct sigaction action = {.sa_handler = note, .sa_flags = (int)flags};
    struct sigaction before;
    if (sigaction(number, NULL, &before) == 0 && before.sa_handler != SIG_IGN)
        sigaction(number, &action, NULL);
}

void signals_install(bool interactive)
{
    is_batch = !interactive;
    signal(SIGPIPE, SIG_IGN);
    signal(SIGXFSZ, SIG_IGN);
    signal(SIGCHLD, SIG_DFL);
    catch_signal(SIGINT, interactive ? 0 : SA_RESETHAND);
    catch_signal(SIGXCPU, 0);
    for (size_t i = 0; interactive && i < LENGTH_OF(terminal_signals); i++)
        catch_signal(terminal_signals[i], 0);
}

void signals_reset(void)
{
    signal(SIGINT, SIG_IGN);
    signal(SIGPIPE, SIG_DFL);
    for (size_t i = 0; i < LENGTH_OF(terminal_signals); i++)
        if (signal(terminal_signals[i], SIG_DFL) == SIG_IGN)
            signal(terminal_signals[i], SIG_IGN);
}

bool signals_stop_work(void)
{
    return interrupt || ending;
}

static bool take(volatile sig_atomic_t *flag)
{
    const bool was_set = *flag != 0;
    if (was_set)
        *flag = 0;
    return was_set;
}

bool signals_take_interrupt(void)
{
    return take(&interrupt);
}

bool signals_take_resize(void)
{
    return take(&resize);
}

bool signals_take_suspension(void)
{
    return take(&suspension);
}

void signals_suspend(void)
{
    signal(SIGTSTP, SIG_DFL);
    raise(SIGTSTP);
    catch_signal(SIGTSTP, 0);
}

bool signals_ending(void)
{
    return ending != 0;
}

bool signals_out_of_time(void)
{
    return ending == SIGXCPU;
}

void signals_finish(void)
{
    const int fatal = is_batch && interrupt ? SIGINT : signals_out_of_time() ? 0 : ending;
    if (fatal != 0) {
        signal(fatal, SIG_DFL);
        raise(fatal);
    }
}
