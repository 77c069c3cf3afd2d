#include "cases.h"

#include "base/memory.h"

#define SMALL "curve 2 3; "
#define TABLE(range) "curve 2 7; trace " range
#define ELLAP(range) "E = ellinit([2, 7]); forprime(p = " range ", print(p, \"\\t\", ellap(E, p)))"
#define ONE_THREAD "set threads 1; "
#define HIGH_TRACES(curve, length)                                                                 \
    ONE_THREAD "curve " curve "; trace 3^39..3^39+" length, PEER_GP,                               \
        "E = ellinit(" curve "); forprime(p = 3^39, 3^39+" length                                  \
        ", print(p, \"\\t\", ellap(E, p)))"
#define FAMILY " for A in 1..400, B in 1..250"
#define FOR_FAMILY(each) "for(A = 1, 400, for(B = 1, 250, " each ")); "
#define FAMILY_ELLAP(p, each)                                                                      \
    FOR_FAMILY("E = ellinit([A, B], " p "); a = if(#E, ellap(E), kronecker(6*B, " p ")); " each)
#define QUICK_CASES "tally count(1001) % 4 for A in 1..1000, B in 1..1000"
#define SLOW_CASES "trace(2^62 + 135) for A in [2], B in 1..1000"
#define QUARTIC "curve x^4 + x*y^3 + y^4 + 2*x*y + 3 = 0; "
#define P256                                                                                       \
    "p = 2^256 - 2^224 + 2^192 + 2^96 - 1; B = "                                                   \
    "0x5ac635d8aa3a93e7b3ebbd55769886bc651d06b0cc53b0f63bce3c3e27d2604b; "

const race races[] = {
    {"count mod 30 by term", SMALL "count mod 30 by term", PEER_GMP, "products 30", 200},
    {"count mod 150 by term", SMALL "count mod 150 by term", PEER_GMP, "slabs 150", 4},
    {"count mod 200, two threads", "set threads 2; " SMALL "count mod 200 by term", PEER_ECTERM,
     ONE_THREAD SMALL "count mod 200 by term", 1.9},
    {"trace 701 by term", SMALL "trace 701 by term", PEER_GMP, "power 701", 20},
    {"trace 701 by tight", SMALL "trace 701 by tight", PEER_GMP, "power 701", 100},
    {"trace 7..10^7, one thread", ONE_THREAD TABLE("7..10^7"), PEER_GP, ELLAP("7, 10^7"), 10},
    {"trace 7..10^7, two threads", "set threads 2; " TABLE("7..10^7"), PEER_ECTERM,
     ONE_THREAD TABLE("7..10^7"), 1.8},
    {"trace 7..10^7, portable", "set kernel portable; " ONE_THREAD TABLE("7..10^7"), PEER_GP,
     ELLAP("7, 10^7"), 8},
    {"traces near 2^32", ONE_THREAD TABLE("2^32..2^32+10^5"), PEER_GP, ELLAP("2^32, 2^32+10^5"),
     15},
    {"traces near 2^48", ONE_THREAD TABLE("2^48..2^48+20000"), PEER_GP, ELLAP("2^48, 2^48+20000"),
     15},
    {"traces near 2^48, portable", "set kernel portable; " ONE_THREAD TABLE("2^48..2^48+20000"),
     PEER_GP, ELLAP("2^48, 2^48+20000"), 0},
    {"traces near 2^62", ONE_THREAD TABLE("2^62..2^62+10^4"), PEER_GP, ELLAP("2^62, 2^62+10^4"),
     2.5},
    {"traces near 2^62, torsion", HIGH_TRACES("[1, -1, 1, -122, 1721]", "10^4"), 2.5},
    {"traces near 2^62, j = 0", HIGH_TRACES("[0, 7]", "10^6"), 2},
    {"traces near 2^62, j = 1728", HIGH_TRACES("[3, 0]", "10^6"), 2},
    {"traces near 2^62, j = -3375", HIGH_TRACES("[-35, 98]", "10^6"), 1},
    /* The counts mod p^k have the series (1 − a_p·X)/(1 − pX), and a term more at the node. */
    {"count mod 1..500000", ONE_THREAD "curve [0, 0, 1, -1, 0]; count mod 1..500000",
     PEER_GP_LARGE_STACK,
     "N = 500000; a = ellan(ellinit([0, 0, 1, -1, 0]), N); "
     "v = direuler(p = 2, N, (1 - a[p]*X - if(p == 37, p*X^2))/(1 - p*X)); "
     "for(n = 1, N, print(n, \"\\t\", v[n]))",
     5},
    {"count mod P-256", P256 "A = -3; count mod p", PEER_GP_LARGE_STACK,
     P256 "print(ellcard(ellinit([-3, B], p)) - 1)", 1},
    {"groups to 300,000", ONE_THREAD "curve 2 7; group(p) for p in primes(2..300000)", PEER_GP,
     "E = ellinit([2, 7]); forprime(p = 2, 300000, print(p, \"\\t\", ellgroup(E, p)))", 3},
    {"logarithm, 40-bit order",
     ONE_THREAD "curve [2, 18] mod 1098511627817; log((529720677359, 951655589222), (940246860809, "
                "926798784679))",
     PEER_GP_LARGE_STACK,
     "p = 1098511627817; print(elllog(ellinit([2, 18], p), [529720677359, 951655589222], "
     "[940246860809, 926798784679]))",
     10},
    {"y^2 = quintic near 10^7", ONE_THREAD "curve y^2 = x^5 + x + 1; count mod 10000019", PEER_GP,
     "q = 10000019; print(q + sum(x = 0, q - 1, kronecker(x^5 + x + 1, q)))", 20},
    {"plane quartic near 10^5", ONE_THREAD QUARTIC "count mod 100003", PEER_GP,
     "q = 100003; print(sum(x = 0, q - 1, #polrootsmod(x^4 + x*y^3 + y^4 + 2*x*y + 3, q)))", 3},
    {"lift 10^6 at 5", "curve -75 875; lift 10^6 at 5 by formula", PEER_GMP, "print 1000000",
     1.0 / 3},
    {"sum over 10^7 cases", ONE_THREAD "sum(i*i % 7 for i in 1..10^7)", PEER_GP,
     "print(sum(i = 1, 10^7, i*i % 7))", 2},
    {"quick cases, two threads", "set threads 2; " QUICK_CASES, PEER_ECTERM, ONE_THREAD QUICK_CASES,
     1.8},
    {"slow cases, two threads", "set threads 2; " SLOW_CASES, PEER_ECTERM, ONE_THREAD SLOW_CASES,
     1.8},
    {"family: traces at 10007", ONE_THREAD "trace(10007)" FAMILY, PEER_GP,
     FAMILY_ELLAP("10007", "print(A, \"\\t\", B, \"\\t\", a)"), 10},
    {"family: sum of orders", ONE_THREAD "sum(order([A, B], 10007)" FAMILY ")", PEER_GP,
     "s = 0; " FAMILY_ELLAP("10007", "s += 10007 + (#E > 0) - a") "print(s)", 10},
    {"family: traces at 1000003", ONE_THREAD "sum(trace(1000003)" FAMILY ")", PEER_GP,
     "s = 0; " FAMILY_ELLAP("1000003", "s += a") "print(s)", 2},
    {"family: primes innermost",
     ONE_THREAD "sum(trace(p) for A in 1..30, B in 1..20, p in primes(5..1000))", PEER_GP,
     "s = 0; for(A = 1, 30, for(B = 1, 20, E = ellinit([A, B]); "
     "forprime(p = 5, 1000, s += ellap(E, p)))); print(s)",
     2},
    {"family: Tamagawa numbers", ONE_THREAD "tamagawa(5) for A in 1..500, B in 1..500", PEER_GP,
     "for(A = 1, 500, for(B = 1, 500, "
     "print(A, \"\\t\", B, \"\\t\", elllocalred(ellinit([A, B]), 5)[4])))",
     2},
    {"family: their tally", ONE_THREAD "tally tamagawa(5) for A in 1..500, B in 1..500", PEER_GP,
     "n = vector(30); for(A = 1, 500, for(B = 1, 500, n[elllocalred(ellinit([A, B]), 5)[4]]++)); "
     "for(c = 1, 30, if(n[c], print(c, \"\\t\", n[c])))",
     2},
    {"family: counts mod 1001", ONE_THREAD "sum(count(1001)" FAMILY ")", PEER_GP,
     "s = 0; " FOR_FAMILY("E = ellinit([A, B]); s += (7 - ellap(E, 7))*(11 - ellap(E, 11))*(13 - "
                          "ellap(E, 13))") "print(s)",
     1},
    {"family: conductors", ONE_THREAD "sum(conductor()" FAMILY ")", PEER_GP,
     "s = 0; " FOR_FAMILY("s += ellglobalred(ellinit([A, B]))[1]") "print(s)", 1},
    {"start, count, exit", SMALL "count mod 7", PEER_GP, "print(ellcard(ellinit([2, 3], 7)) - 1)",
     1},
};
const size_t race_count = LENGTH_OF(races);

#define DEEP_CUSP "curve -12 16+2^n; "
#define FOLIUM "curve x^3 + y^3 = 3x*y; "

const growth growths[] = {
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
    {"lift 1..10^3 at a deep cusp", "n = 10^3; " DEEP_CUSP "lift 1..n at 2", 1},
    {"lift 1..10^4 at a deep cusp", "n = 10^4; " DEEP_CUSP "lift 1..n at 2", 1},
    {"a descent of 10^5 levels", "n = 10^5; " DEEP_CUSP "lift 2*n at 2; local", 1},
    {"a descent of 10^6 levels", "n = 10^6; " DEEP_CUSP "lift 2*n at 2; local", 1},
    {"plane lift 1..10^3", FOLIUM "lift 1..10^3 at 3", 1},
    {"plane lift 1..10^4", FOLIUM "lift 1..10^4 at 3", 1},
    {"plane lift 10^5", FOLIUM "lift 10^5 at 3", 1},
    {"plane lift 10^6", FOLIUM "lift 10^6 at 3", 1},
    {"roots mod 7^10^4", "roots (x^2 - 2)^2 mod 7^10^4", 1},
    {"roots mod 7^10^5", "roots (x^2 - 2)^2 mod 7^10^5", 1},
    {"explain primes to 3*10^4", SMALL "count mod prod(primes(1..3*10^4)); explain", 1},
    {"explain primes to 3*10^5", SMALL "count mod prod(primes(1..3*10^5)); explain", 1},
    {"a multiple of 10^4 bits", "curve 2 3 mod 1000003; (2^10^4 - 1)*(3, 6)", 1},
    {"a multiple of 10^5 bits", "curve 2 3 mod 1000003; (2^10^5 - 1)*(3, 6)", 1},
    {"points mod 9973", SMALL "points mod 9973", 1},
    {"points mod 99991", SMALL "points mod 99991", 1},
    {"plane points mod 4999", QUARTIC "points mod 4999", 1},
    {"plane points mod 49999", QUARTIC "points mod 49999", 1},
    {"a sum of 10^4 fractions", "sum(1/i for i in 1..10^4)", 1},
    {"a sum of 10^5 fractions", "sum(1/i for i in 1..10^5)", 1},
    {"a sort of 10^5 items", "len(sort(i^2 % 1000003 for i in 1..10^5))", 1},
    {"a sort of 10^6 items", "len(sort(i^2 % 1000003 for i in 1..10^6))", 1},
    {"a tally of 10^4 values", "tally i for i in 1..10^4", 1},
    {"a tally of 10^5 values", "tally i for i in 1..10^5", 1},
    {"a plot of 10^4 cases", "plot i^2 % 1009 for i in 1..10^4", 1},
    {"a plot of 10^5 cases", "plot i^2 % 1009 for i in 1..10^5", 1},
    {"a loop of 10^4 turns", "s = 0; for i in 1..10^4: s = s + i", 1},
    {"a loop of 10^5 turns", "s = 0; for i in 1..10^5: s = s + i", 1},
    {"a line of 5000 pastes", "y^2 = x^3 + 1;", 5000},
    {"a line of 50,000 pastes", "y^2 = x^3 + 1;", 50000},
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
const size_t growth_count = LENGTH_OF(growths);
