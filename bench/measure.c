#include "measure.h"

#include <math.h>
#include <pty.h>
#include <spawn.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>

#include "base/machine.h"

enum { MOST_RUNS = 100 };
static const double PATIENCE = 2.5;

/* FNV-1a. */
static uint64_t digest_of(FILE *file)
{
    uint64_t digest = 0xCBF29CE484222325;
    rewind(file);
    for (int byte = 0; (byte = getc(file)) != EOF;)
        digest = (digest ^ (uint64_t)byte) * 0x100000001B3;
    return digest;
}

static void run_once(measurement *m, const char *const *arguments, FILE *in, FILE *out)
{
    posix_spawn_file_actions_t actions;
    posix_spawn_file_actions_init(&actions);
    posix_spawn_file_actions_adddup2(&actions, fileno(in), STDIN_FILENO);
    posix_spawn_file_actions_adddup2(&actions, fileno(out), STDOUT_FILENO);
    lseek(fileno(in), 0, SEEK_SET);
    lseek(fileno(out), 0, SEEK_SET);

    pid_t child = 0;
    int status = 0;
    struct rusage usage = {0};
    const double start = machine_clock();
    m->ok = posix_spawnp(&child, arguments[0], &actions, NULL, (char *const *)arguments, environ) ==
                0 &&
            wait4(child, &status, 0, &usage) == child && status == 0;
    m->seconds = fmin(m->seconds, machine_clock() - start);
    m->megabytes = fmax(m->megabytes, (double)usage.ru_maxrss / 1024);
    posix_spawn_file_actions_destroy(&actions);
}

measurement measure(const char *const *arguments, const char *input)
{
    FILE *in = tmpfile();
    FILE *out = tmpfile();
    measurement m = {.seconds = INFINITY};
    m.ok = in != NULL && out != NULL && fputs(input, in) >= 0 && fflush(in) == 0;
    const double start = machine_clock();
    for (int run = 0; m.ok && run < MOST_RUNS && machine_clock() - start < PATIENCE; run++)
        run_once(&m, arguments, in, out);
    m.digest = m.ok ? digest_of(out) : 0;
    if (in != NULL)
        fclose(in);
    if (out != NULL)
        fclose(out);
    return m;
}

measurement measure_on_screen(const char *program, const char *input)
{
    int terminal = -1;
    const double start = machine_clock();
    const pid_t child =
        forkpty(&terminal, NULL, NULL, &(struct winsize){.ws_row = 24, .ws_col = 80});
    if (child == 0) {
        setenv("TERM", "xterm", 1);
        setenv("XDG_STATE_HOME", "/dev/null", 1);
        execl(program, program, NULL);
        _exit(EXIT_FAILURE);
    }
    measurement m = {.ok = child > 0 && dprintf(terminal, "%s; quit\n", input) > 0};
    char drawn[BUFSIZ];
    for (ssize_t length = 0; m.ok && (length = read(terminal, drawn, sizeof drawn - 1)) > 0;) {
        drawn[length] = '\0';
        if (m.first_estimate == 0 && strstr(drawn, "about") != NULL)
            m.first_estimate = machine_clock() - start;
    }
    int status = 0;
    struct rusage usage = {0};
    m.ok = m.ok && wait4(child, &status, 0, &usage) == child && status == 0;
    m.seconds = machine_clock() - start;
    m.megabytes = (double)usage.ru_maxrss / 1024;
    close(terminal);
    return m;
}
