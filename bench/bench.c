/* Usage: run-bench ECTERM [WORD]
   Runs each case beside its baseline or peer, as whole processes, and compares their outputs. */
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "base/brief.h"
#include "base/memory.h"
#include "baseline.h"
#include "cases.h"
#include "cycles.h"
#include "measure.h"

#define LONGEST_COUNT "count mod 1000 by term"

/* Two races may have the same slow peer, so `known` keeps the measurement of each. */
static measurement run_peer(measurement *known, size_t index, const char *self, const char *ecterm)
{
    const char *input = races[index].peers_input;
    for (size_t i = 0; i < index; i++)
        if (known[i].ok && strcmp(races[i].peers_input, input) == 0)
            return known[i];
    const char *const commands[][6] = {
        [PEER_GMP] = {self, "--baseline", input},
        [PEER_GP] = {"gp", "-qf", "-s", "8M"},
        [PEER_GP_LARGE_STACK] = {"gp", "-qf", "-s", "512M"},
        [PEER_ECTERM] = {ecterm, "--terse"},
    };
    text line = {0};
    text_addf(&line, "%s\n", input);
    known[index] = measure(commands[races[index].peer], line.bytes);
    text_clear(&line);
    return known[index];
}

static bool run_race(measurement *known, size_t i, const char *self, const char *ecterm)
{
    static const char *const names[] = {"GMP", "gp", "gp", "1 thread"};
    const measurement ours = measure((const char *[]){ecterm, "--terse", NULL}, races[i].script);
    const measurement theirs = run_peer(known, i, self, ecterm);
    const double ratio = theirs.seconds / ours.seconds;
    const bool agree = ours.ok && theirs.ok && ours.digest == theirs.digest;
    printf("%-28s %8.4f %6.0f  %-8s %8.4f %6.0f %7.2f %6s  %s\n", races[i].name, ours.seconds,
           ours.megabytes, names[races[i].peer], theirs.seconds, theirs.megabytes, ratio,
           races[i].goal > 0 ? brief_format("%.3g", races[i].goal).text : "-",
           !ours.ok || !theirs.ok  ? "FAILED TO RUN"
           : !agree                ? "VALUES DIFFER"
           : ratio < races[i].goal ? "equal; goal missed"
                                   : "equal");
    return agree;
}

/* The script is fed by the shell, so that this process stays small: a child inherits its peak. */
static bool run_growth(size_t i, const char *ecterm)
{
    const bool is_one_line = strrchr(growths[i].script, '\0')[-1] == ';';
    const phrase pipeline = brief_format("yes \"$1\" | head -n %zu | %s \"$0\" --terse",
                                         growths[i].repeats, is_one_line ? "tr -d '\\n' |" : "");
    const measurement m =
        growths[i].repeats == 0
            ? measure_on_screen(ecterm, growths[i].script)
            : measure((const char *[]){"sh", "-c", pipeline.text, ecterm, growths[i].script, NULL},
                      "");
    printf("%-28s %8.4f %6.0f%s\n", growths[i].name, m.seconds, m.megabytes,
           m.ok ? "" : "  FAILED TO RUN");
    return m.ok;
}

/* Work of many minutes, which is stopped after two seconds. */
static bool run_start(const char *ecterm)
{
    const measurement m =
        measure_on_screen(ecterm, "set timeout 2; curve 2 3; " LONGEST_COUNT "\nA");
    const bool ok = m.ok && m.first_estimate > 0;
    printf("\n%-28s %8s %6s\n", "to the first estimate", "seconds", "MiB");
    printf("%-28s %8.4f %6.0f%s\n", LONGEST_COUNT, m.first_estimate, m.megabytes,
           ok ? "" : "  FAILED TO RUN");
    return ok;
}

int main(int count, char **arguments)
{
    if (count == 3 && strcmp(arguments[1], "--baseline") == 0)
        return baseline_run(arguments[2]) ? EXIT_SUCCESS : EXIT_FAILURE;
    if (count < 2) {
        fputs("Usage: run-bench ECTERM [WORD]\n", stderr);
        return EXIT_FAILURE;
    }
    const char *word = count > 2 ? arguments[2] : "";
    bool ok = true;
    setvbuf(stdout, NULL, _IOLBF, 0);
    printf("%-28s %8s %6s  %-8s %8s %6s %7s %6s  %s\n", "case", "seconds", "MiB", "beside",
           "seconds", "MiB", "ratio", "goal", "values");
    measurement *known = memory_new(race_count, sizeof *known);
    for (size_t i = 0; i < race_count; i++)
        if (strstr(races[i].name, word) != NULL)
            ok = run_race(known, i, arguments[0], arguments[1]) && ok;
    free(known);
    printf("\n%-28s %8s %6s\n", "growth", "seconds", "MiB");
    for (size_t i = 0; i < growth_count; i++)
        if (strstr(growths[i].name, word) != NULL)
            ok = run_growth(i, arguments[1]) && ok;
    if (strstr(LONGEST_COUNT, word) != NULL)
        ok = run_start(arguments[1]) && ok;
    if (strstr("slab kernel", word) != NULL)
        cycles_report();
    return ok ? EXIT_SUCCESS : EXIT_FAILURE;
}
