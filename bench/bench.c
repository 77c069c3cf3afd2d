/* Usage: run-bench ECTERM [WORD]
   Runs each case beside its baseline or peer, as whole processes, and compares their outputs. */
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "base/brief.h"
#include "base/memory.h"
#include "baseline.h"
#include "measure.h"

typedef enum { PEER_GMP, PEER_GP, PEER_ECTERM } peer;

#define SMALL "curve 2 3; "
#define TABLE(range) "curve 2 7; trace " range
#define ELLAP(range) "E = ellinit([2, 7]); forprime(p = " range ", print(p, \"\\t\", ellap(E, p)))"
#define ONE_THREAD "set threads 1; "
#define P256                                                                                       \
    "p = 2^256 - 2^224 + 2^192 + 2^96 - 1; B = "                                                   \
    "0x5ac635d8aa3a93e7b3ebbd55769886bc651d06b0cc53b0f63bce3c3e27d2604b; "

static const struct {
    const char *name;
    const char *script;
    peer peer;
    const char *peers_input;
    double goal; /* for the peer's time over ecterm's; 0 if there is none */
} races[] = {
    {"count mod 30 by term", SMALL "count mod 30 by term", PEER_GMP, "products 30", 200},
    {"count mod 150 by term", SMALL "count mod 150 by term", PEER_GMP, "slabs 150", 4},
    {"trace 701 by term", SMALL "trace 701 by term", PEER_GMP, "power 701", 20},
    {"trace 701 by tight", SMALL "trace 701 by tight", PEER_GMP, "power 701", 100},
    {"trace 7..10^7, one thread", ONE_THREAD TABLE("7..10^7"), PEER_GP, ELLAP("7, 10^7"), 10},
    {"trace 7..10^7, two threads", "set threads 2; " TABLE("7..10^7"), PEER_ECTERM,
     ONE_THREAD TABLE("7..10^7"), 1.8},
    {"trace 7..10^7, portable", "set kernel portable; " ONE_THREAD TABLE("7..10^7"), PEER_GP,
     ELLAP("7, 10^7"), 0},
    {"traces near 2^32", ONE_THREAD TABLE("2^32..2^32+10^5"), PEER_GP, ELLAP("2^32, 2^32+10^5"), 2},
    {"traces near 2^48", ONE_THREAD TABLE("2^48..2^48+20000"), PEER_GP, ELLAP("2^48, 2^48+20000"),
     2},
    {"traces near 2^62", ONE_THREAD TABLE("2^62..2^62+10^4"), PEER_GP, ELLAP("2^62, 2^62+10^4"), 1},
    {"count mod P-256", P256 "A = -3; count mod p", PEER_GP,
     P256 "print(ellcard(ellinit([-3, B], p)) - 1)", 1},
    {"lift 10^6 at 5", "curve -75 875; lift 10^6 at 5 by formula", PEER_GMP, "print 1000000",
     1.0 / 3},
    {"sum over 10^7 cases", "sum(i*i % 7 for i in 1..10^7)", PEER_GP,
     "print(sum(i = 1, 10^7, i*i % 7))", 1},
    {"tally of 390,625 curves", "tally tamagawa(5) for A in 0..624, B in 1..625", PEER_GP,
     "n = vector(30); for(A = 0, 624, for(B = 1, 625, n[elllocalred(ellinit([A, B]), 5)[4]]++)); "
     "for(c = 1, 30, if(n[c], print(c, \"\\t\", n[c])))",
     0},
    {"start, count, exit", SMALL "count mod 7", PEER_GP, "print(ellcard(ellinit([2, 3], 7)) - 1)",
     3},
};

/* How time and memory grow: a script, repeated so many times, or with 0 typed at the screen. */
static const struct {
    const char *name;
    const char *script;
    size_t repeats;
} growths[] = {
    {"count mod 50 by term", SMALL "count mod 50 by term", 1},
    {"count mod 100 by term", SMALL "count mod 100 by term", 1},
    {"count mod 200 by term", SMALL "count mod 200 by term", 1},
    {"trace 1009 by term", SMALL "trace 1009 by term", 1},
    {"trace 2003 by term", SMALL "trace 2003 by term", 1},
    {"trace 1009 by tight", SMALL "trace 1009 by tight", 1},
    {"trace 2003 by tight", SMALL "trace 2003 by tight", 1},
    {"trace 7..10^7", TABLE("7..10^7"), 1},
    {"trace 7..10^8", TABLE("7..10^8"), 1},
    {"lift 10^6 at 2", "curve 0 0; lift 10^6 at 2", 1},
    {"lift 10^7 at 2", "curve 0 0; lift 10^7 at 2", 1},
    {"10^5 statements", "x = 6*7 % 5; gcd(x, 12)", 50000},
    {"10^6 statements", "x = 6*7 % 5; gcd(x, 12)", 500000},
    {"a table of 10^6 cases", "i^2 % 7 for i in 1..10^6", 1},
    {"a table of 10^7 cases", "i^2 % 7 for i in 1..10^7", 1},
    {"a list of 10^6 items", "L = [i^2 for i in 1..10^6]", 1},
    {"a list of 10^7 items", "L = [i^2 for i in 1..10^7]", 1},
    {"coefficients of 10^4 digits", "curve 7^11833 5*3^20959; count mod 91; lift 50 at 7; local",
     1},
    {"coefficients of 10^5 digits", "curve 7^118330 5*3^209590; count mod 91; lift 50 at 7; local",
     1},
    {"78,498 rows on the screen", TABLE("2..10^6"), 0},
    {"664,579 rows on the screen", TABLE("2..10^7"), 0},
};

static measurement run_peer(size_t race, const char *self, const char *ecterm)
{
    /* Two races in a row may have the same slow peer. */
    static measurement known[LENGTH_OF(races)];
    const char *input = races[race].peers_input;
    for (size_t i = 0; i < race; i++)
        if (known[i].ok && strcmp(races[i].peers_input, input) == 0)
            return known[i];
    const char *const commands[][6] = {
        [PEER_GMP] = {self, "--baseline", input},
        [PEER_GP] = {"gp", "-qf", "-s", starts_with(input, "p =") ? "512M" : "8M"},
        [PEER_ECTERM] = {ecterm, "--terse"},
    };
    text line = {0};
    text_addf(&line, "%s\n", input);
    known[race] = measure(commands[races[race].peer], line.bytes);
    text_clear(&line);
    return known[race];
}

static bool run_race(size_t i, const char *self, const char *ecterm)
{
    static const char *const names[] = {"GMP", "gp", "1 thread"};
    const measurement ours = measure((const char *[]){ecterm, "--terse", NULL}, races[i].script);
    const measurement theirs = run_peer(i, self, ecterm);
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
    const phrase pipeline =
        brief_format("yes \"$1\" | head -n %zu | \"$0\" --terse", growths[i].repeats);
    const measurement m =
        growths[i].repeats == 0
            ? measure_on_screen(ecterm, growths[i].script)
            : measure((const char *[]){"sh", "-c", pipeline.text, ecterm, growths[i].script, NULL},
                      "");
    printf("%-28s %8.4f %6.0f%s\n", growths[i].name, m.seconds, m.megabytes,
           m.ok ? "" : "  FAILED TO RUN");
    return m.ok;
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
    for (size_t i = 0; i < LENGTH_OF(races); i++)
        if (strstr(races[i].name, word) != NULL)
            ok = run_race(i, arguments[0], arguments[1]) && ok;
    printf("\n%-28s %8s %6s\n", "growth", "seconds", "MiB");
    for (size_t i = 0; i < LENGTH_OF(growths); i++)
        if (strstr(growths[i].name, word) != NULL)
            ok = run_growth(i, arguments[1]) && ok;
    return ok ? EXIT_SUCCESS : EXIT_FAILURE;
}
