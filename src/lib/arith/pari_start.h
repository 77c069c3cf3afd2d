/* How libpari is started. configure runs this too, to prove that the library it found works. */
#ifndef ECTERM_ARITH_PARI_START_H
#define ECTERM_ARITH_PARI_START_H

#include <pari/pari.h>

/* PARI 2.17 multiplies its table of primes together on the stack while it starts, before an error
   can be caught, and 1 MiB is too little for that. */
enum { STARTING_STACK = 8 << 20, PRIME_TABLE = 1 << 19 };

/* No signal handlers, one thread, and GMP keeps its allocator. */
static inline void start_libpari(void)
{
    pari_init_opts(STARTING_STACK, PRIME_TABLE, INIT_DFTm | INIT_noINTGMPm);
    sd_nbthreads("1", d_SILENT);
}

#endif
