#include "ui/options.h"

#include <getopt.h>
#include <stdio.h>
#include <string.h>

#include "arith/pari_bridge.h"
#include "base/memory.h"
#include "base/suggest.h"
#include "config.h"

enum { OPERAND = 1, JSON = 256, CSV, KEEP_GOING, PLAIN, ASCII, COLOR, FIRST_SETTING };

static const struct option flags[] = {
    {"terse", no_argument, NULL, 't'},
    {"json", no_argument, NULL, JSON},
    {"csv", no_argument, NULL, CSV},
    {"keep-going", no_argument, NULL, KEEP_GOING},
    {"method", required_argument, NULL, FIRST_SETTING + SETTING_METHOD},
    {"threads", required_argument, NULL, FIRST_SETTING + SETTING_THREADS},
    {"memory", required_argument, NULL, FIRST_SETTING + SETTING_MEMORY},
    {"timeout", required_argument, NULL, FIRST_SETTING + SETTING_TIMEOUT},
    {"kernel", required_argument, NULL, FIRST_SETTING + SETTING_KERNEL},
    {"plain", no_argument, NULL, PLAIN},
    {"ascii", no_argument, NULL, ASCII},
    {"color", optional_argument, NULL, COLOR},
    {"help", no_argument, NULL, 'h'},
    {"version", no_argument, NULL, 'V'},
    {0},
};

static const char USAGE[] =
    "Usage: ecterm [OPTION]... [FILE]...\n"
    "Count the solutions of y^2 = x^3 + Ax + B modulo n, and show why.\n"
    "It runs each FILE and each -e TEXT in order. With neither, it opens a prompt\n"
    "on a terminal, and otherwise reads statements from standard input.\n"
    "\n"
    "  -e TEXT            run the statements in TEXT\n"
    "  -i                 open the prompt after the files and texts have run\n"
    "  -t, --terse        print only the values, without words\n"
    "  --json             print one JSON object for each statement or table row\n"
    "  --csv              print tables as CSV with a header\n"
    "  --keep-going       go on after a statement fails\n"
    "  --method METHOD    how to count: auto, term, tight, formula or brute\n"
    "  --threads N        use N cores (default: all of them)\n"
    "  --memory SIZE      refuse work that needs more, such as 512M (default: 4G)\n"
    "  --timeout SECONDS  stop any statement that takes longer than this\n"
    "  --kernel KERNEL    the vector instructions: auto, portable, avx2 or avx512\n"
    "  --plain            open a plain prompt, without the panel\n"
    "  --ascii            print only ASCII, and spell out the other symbols\n"
    "  --color=WHEN       when to use colour: auto, always or never\n"
    "  -h, --help         print this help\n"
    "  -V, --version      print the version\n"
    "\n"
    "Example: ecterm -e 'curve 2 3; count mod 91; explain'\n"
    "The exit status is 0 on success, 1 if a statement failed, and 2 if the options\n"
    "are wrong or a script cannot be read.\n"
    "To learn the commands, run ecterm -e help, or read man ecterm.\n";

static const char *version_text(void)
{
    static const char licence[] =
        "Free software under the GNU GPL, version 3 or later, with no warranty.";
    static char reply[512];
    if (!pari_is_linked())
        snprintf(reply, sizeof reply, "%s (without libpari)\n%s\n", PACKAGE_STRING, licence);
    else
        snprintf(reply, sizeof reply,
                 "%s (with libpari)\n%s\n"
                 "libpari is version %s.\n"
                 "Its seadata, which speeds up counts at large primes, was %s.\n"
                 "Its elldata, which has the curves of Cremona's labels, was %s.\n",
                 PACKAGE_STRING, licence, pari_release().text,
                 pari_has_seadata() ? "found" : "not found",
                 pari_has_elldata() ? "found" : "not found");
    return reply;
}

static bool read_color(options *o, const char *when, failure *f)
{
    static const char *const names[] = {[COLOR_AUTO] = "auto", "always", "never"};
    for (color_choice choice = COLOR_AUTO; choice <= COLOR_NEVER; choice++) {
        o->color = choice;
        if (strcmp(when != NULL ? when : "always", names[choice]) == 0)
            return true;
    }
    return FAIL(f, FAILURE_SYNTAX, "--color is auto, always or never, not %s", when);
}

static bool choose_format(options *o, output_format format, failure *f)
{
    const bool is_free = o->format == FORMAT_TEXT || o->format == format;
    o->format = format;
    return is_free || FAIL(f, FAILURE_SYNTAX, "give only one of --terse, --json and --csv");
}

static bool fail_unknown(const char *word, failure *f)
{
    const phrase name = brief_format("%.*s", (int)strcspn(word, "="), word);
    suggestion near = {.typed = name.text + strspn(name.text, "-")};
    for (const struct option *flag = flags; flag->name != NULL; flag++)
        suggestion_offer(&near, flag->name);
    failure_set(f, FAILURE_SYNTAX, "unknown option %s", word);
    if (near.best != NULL)
        failure_append(f, "; did you mean --%s?", near.best);
    return false;
}

static void add_source(options *o, const char *argument, bool is_file)
{
    o->sources = memory_extend(o->sources, o->source_count, sizeof *o->sources);
    o->sources[o->source_count++] = (source){argument, is_file};
}

static bool take(options *o, int code, const char *word, failure *f)
{
    if (code >= FIRST_SETTING)
        return settings_set(&o->settings, (setting)(code - FIRST_SETTING), optarg, f);
    if (code == 't' || code == JSON || code == CSV)
        return choose_format(o,
                             code == 't'    ? FORMAT_TERSE
                             : code == JSON ? FORMAT_JSON
                                            : FORMAT_CSV,
                             f);
    if (code == COLOR)
        return read_color(o, optarg, f);
    if (code == ':')
        return FAIL(f, FAILURE_SYNTAX, "%s needs a value", word);
    if (code == '?')
        return fail_unknown(word, f);
    if (code == OPERAND || code == 'e')
        add_source(o, optarg, code == OPERAND);
    if (code == 'h' || code == 'V')
        o->reply = code == 'h' ? USAGE : version_text();
    o->stay |= code == 'i';
    o->keep_going |= code == KEEP_GOING;
    o->plain |= code == PLAIN;
    o->ascii |= code == ASCII;
    return true;
}

bool options_read(options *o, int count, char **arguments, failure *f)
{
    *o = (options){.settings = settings_default()};
    for (int at = optind, code = 0;
         (code = getopt_long(count, arguments, "-:e:ithV", flags, NULL)) != -1; at = optind)
        if (!take(o, code, arguments[at], f))
            return false;
    for (int i = optind; i < count; i++)
        add_source(o, arguments[i], true);
    return true;
}
