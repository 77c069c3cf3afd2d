/* For installed.sh: loads libecterm, counts on two threads, and unloads it before the second ends.
 */
#include <dlfcn.h>
#include <pthread.h>
#include <stdlib.h>

#include <ecterm.h>

#define FOUND(name) ((__typeof__(name) *)dlsym(library, #name))

/* At a prime above 2^64, which starts libpari if the library has it. */
static void count(void *library)
{
    mpz_t n;
    mpz_init_set_ui(n, 3);
    ecterm_curve *E = FOUND(ecterm_curve_new)(n, n);
    ecterm_context *context = FOUND(ecterm_context_new)();
    mpz_set_str(n, "4451685225093714772084598273548427", 10);
    const ecterm_status status = FOUND(ecterm_count)(n, E, n, ECTERM_BY_FORMULA, context);
    FOUND(ecterm_context_free)(context);
    FOUND(ecterm_curve_free)(E);
    mpz_clear(n);
    if (status != ECTERM_OK && status != ECTERM_LIMIT)
        abort();
}

static void *count_and_unload(void *library)
{
    count(library);
    dlclose(library);
    return NULL;
}

int main(void)
{
    void *library = dlopen("libecterm.so", RTLD_NOW);
    if (library == NULL)
        return EXIT_FAILURE;
    count(library);
    pthread_t thread;
    return pthread_create(&thread, NULL, count_and_unload, library) != 0 ||
           pthread_join(thread, NULL) != 0;
}
