#include "shell/commands.h"

const command commands[] = {
    {"curve", NULL, run_curve, "curve A B", "set the curve y² = x³ + Ax + B, or show it",
     "curve A B\ncurve [a1,a2,a3,a4,a6]\ncurve EQUATION\ncurve",
     "Sets the variables A, B, a1, a2 and a3; assigning to one of them changes the curve too. An "
     "equation may have its terms in any order and on either side. Alone, curve shows the "
     "discriminant, the j-invariant and the bad primes.",
     "curve y^2 + y = x^3 - x", ""},
    {"count", NULL, run_count, "count mod N", "the solutions mod N, or over a field",
     "count mod N [by METHOD]\ncount mod LO..HI [by METHOD]\ncount over GF(Q) [by METHOD]",
     "Counts the affine solutions of the equation as given, for any N ≥ 1 or in the field of "
     "Q = p^k elements. Factors typed as a product are used, not found again. A range gives a "
     "table.",
     "count mod 91", "mod over by"},
    {"trace", NULL, run_count, "trace [P]", "a_p: p minus the count mod p",
     "trace [P] [by METHOD]\ntrace LO..HI [by METHOD]",
     "Works at a singular reduction too, and sets p. A range gives a table of the primes in it, "
     "with the bad ones marked.",
     "trace 17", "by"},
    {"lift", NULL, run_count, "lift [K] [at P]", "the solutions mod p^K",
     "lift [K] [at P] [by METHOD]\nlift LO..HI [at P] [by METHOD]",
     "Sets k and p, and falls back on them. A range gives a table, and sets neither.",
     "lift 7 at 5", "at by"},
    {"local", NULL, run_local, "local [P]", "the reduction type and its invariants", "local [P]",
     "Shows the reduction of the equation as given and the valuations that decide its count. From "
     "Tate's algorithm it adds the minimal model, Kodaira symbol, Tamagawa number and conductor "
     "exponent. Sets p.",
     "local 5", ""},
    {"series", NULL, run_series, "series [P]", "the count mod p^k as a formula in k", "series [P]",
     "Also gives the local density, and the Poincaré series 1 + N₁T + N₂T² + … as a rational "
     "function.",
     "series 5", ""},
    {"explain", NULL, run_explain, "explain", "derive the last count, with its numbers",
     "explain\nexplain as latex",
     "Lists the steps that the last count, trace or lift recorded, and the theorem behind each. As "
     "latex it is a whole document.",
     "lift 7 at 5; explain", "as latex"},
    {"step", NULL, run_explain, "step", "the same, a step at a key press", "step",
     "Space or → goes on, b or ← goes back, and q stops. The panel marks the place in the cusp "
     "table. In a script it is explain.",
     "lift 7 at 5; step", ""},
    {"sizes", NULL, run_sizes, "sizes [COMMAND]", "the intermediate integers of a term",
     "sizes\nsizes COMMAND\nsizes EXPRESSION",
     "Alone, it is of the last result. Before a count, trace, lift or call of a term, it predicts "
     "without running. A size is measured only if the integer was formed.",
     "sizes count mod 1000", "count trace lift mod over at by"},
    {"compare", NULL, run_compare, "compare COMMAND", "run every method that fits",
     "compare COMMAND",
     "Tabulates the value, the time and the largest integer of each method for a count, trace or "
     "lift.",
     "compare trace 101", "count trace lift mod over at"},
    {"points", NULL, run_points, "points mod N", "list the solutions", "points mod N",
     "A star marks the points that are singular modulo a prime of N.", "points mod 7", "mod"},
    {"plot", NULL, run_plot, "plot mod N", "draw the solutions, lifts or traces",
     "plot mod N\nplot lift LO..HI [at P]\nplot trace LO..HI",
     "Draws the solutions, with the singular ones marked; or N_k/p^k against k; or the histogram "
     "of "
     "a_p/2√p against the Sato-Tate curve.",
     "plot mod 25", "mod lift trace at"},
    {"cells", NULL, run_cells, "cells mod N", "the packed integer M, cell by cell", "cells mod N",
     "Forms Theorem 1's integer M for a small N and cuts it into its cells. The cells that are all "
     "ones are the solutions.",
     "cells mod 3", "mod"},
    {"show", NULL, run_show, "show [NAME]", "print a term, or list the terms",
     "show\nshow NAME [as text|latex|gp|python]",
     "Prints a term with its operation count. The gp and Python forms are whole programs that "
     "define a function of the same name.",
     "show prime_field as python", "as text latex gp python"},
    {"def", NULL, run_def, "def f(x) = …", "define a term",
     "def NAME(PARAMETERS) = EXPRESSION [where NAME = EXPRESSION, …]\n"
     "def NAME = TERM with NAME = EXPRESSION, …",
     "The names after where are intermediates, which sizes and the panel show. The second form "
     "copies a term and changes some of its intermediates. A term cannot call itself.",
     "def mersenne(n) = q - 1 where q = 2^n", "where with"},
    {"verify", NULL, run_verify, "verify [quick|paper]", "repeat the paper's numerical checks",
     "verify [quick|paper]",
     "Compares the terms and formulas with independent counts, family by family, as in Section 13 "
     "of the paper. The default, quick, keeps to small moduli.",
     "verify quick", "quick paper"},
    {"full", NULL, run_full, "full [EXPRESSION]", "every digit of a long value",
     "full [EXPRESSION]", "A terminal shortens long values; see set digits. Alone, full shows ans.",
     "full 2^1000", ""},
    {"set", NULL, run_set, "set [NAME VALUE]", "change a setting, or list them",
     "set\nset NAME\nset NAME VALUE",
     "The settings are method, threads, memory, timeout, kernel, digits and panel.",
     "set method formula", ""},
    {"vars", NULL, run_vars, "vars", "list the variables and definitions", "vars",
     "The variables are the whole state: the curve is A, B, a1, a2 and a3, the prime is p, the "
     "exponent is k, and the last value is ans.",
     "vars", ""},
    {"save", NULL, run_file, "save FILE", "write the session as a script", "save FILE [overwrite]",
     "Writes the variables, definitions and settings. A file that this session has not saved or "
     "loaded, or that has changed since, is replaced only with the word overwrite.",
     "save work.ect", ""},
    {"load", NULL, run_file, "load FILE", "run a script", "load FILE",
     "Restores a saved session, or runs any script. If a statement in it fails, nothing is "
     "changed. "
     "A name with ; or # goes in quotes.",
     "load work.ect", ""},
    {"demo", NULL, run_demo, "demo [NAME]", "play a lesson, or list them", "demo [NAME]",
     "A lesson waits for a key between its parts, and leaves your variables as they were.",
     "demo tour", ""},
    {"help", NULL, run_help, "help [TOPIC]", "this list, or help on one thing",
     "help [TOPIC]\n?TOPIC",
     "A topic is a command, a function, a term, or one of language, methods and keys.", "help lift",
     ""},
    {"quit", "exit", run_quit, "quit", "leave", "quit\nexit",
     "Ctrl-D on an empty line does the same.", "quit", ""},
    {0},
};

const command *command_at(const parser *p)
{
    for (const command *c = commands; c->name != NULL; c++)
        if (parser_at_word(p, c->name) || (c->alias != NULL && parser_at_word(p, c->alias)) ||
            (c->run == run_help && parser_at(p, TOKEN_QUESTION)))
            return c;
    return NULL;
}

bool command_check_name(const parser *p)
{
    return command_at(p) == NULL ||
           FAIL_AT(p->failure, p->token.start, FAILURE_SYNTAX,
                   "%s is a command; choose another name", parser_word(p).text);
}
