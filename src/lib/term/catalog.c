#include "term/catalog.h"

#include <string.h>

#include "arith/prime.h"
#include "base/embedded.h"
#include "base/memory.h"

extern const embedded_file term_sources[];

/* clang-format off */
#define THEOREM(name, source, summary, ...) {name, name, source, summary, ROLE_THEOREM, {__VA_ARGS__}, false, NULL}
#define HELPER(name, source, summary, ...) {name, name, source, summary, ROLE_HELPER, {__VA_ARGS__}, false, NULL}
#define VARIANT(family, suffix, source, summary, ...)                                              \
    {family suffix, family, source, summary, ROLE_VARIANT, {__VA_ARGS__}, false, NULL}
#define PROGRESSION(r) HELPER("G" #r, "Section 2", "the sum of j^" #r "·q^j for j = 0..t", 2, 0)
#define EULERIAN(r) HELPER("E" #r, "Section 2", "q times an Eulerian polynomial", 0)
/* clang-format on */

static const catalog_entry entries[] = {
    THEOREM("all_moduli", "Theorem 1", "the count mod n", 0, 0, 1),
    THEOREM("prime_field", "Theorem 6", "the count mod p", 0, 0, 17),
    THEOREM("extension_field", "Theorem 8", "the count over GF(p^k)", 0, 0, 17, 1),
    THEOREM("prime_power", "Corollary 18", "the count mod p^k", 0, 0, 5, 1),
    THEOREM("cubic_roots", "Proposition 17", "the roots of X³ + AX + B mod p", 0, 0, 5),
    VARIANT("all_moduli", "_slabs", "Theorem 1", "with M's slab coefficients", 0, 0, 1),
    VARIANT("prime_field", "_tight", "Remark 3", "with narrow digits", 0, 0, 17),
    VARIANT("extension_field", "_tight", "Remark 5", "with narrow digits", 0, 0, 17, 1),
    VARIANT("extension_field", "_small", "Theorems 1, 8", "for any prime", 0, 0, 2, 1),
    VARIANT("extension_field", "_small_tight", "Remark 5", "any prime, narrow digits", 0, 0, 2, 1),
    VARIANT("prime_power", "_tight", "Remark 3", "with narrow digits", 0, 0, 5, 1),
    VARIANT("cubic_roots", "_tight", "Remark 3", "with narrow digits", 0, 0, 5),
    PROGRESSION(0),
    PROGRESSION(1),
    PROGRESSION(2),
    PROGRESSION(3),
    PROGRESSION(4),
    PROGRESSION(5),
    PROGRESSION(6),
    EULERIAN(2),
    EULERIAN(3),
    EULERIAN(4),
    EULERIAN(5),
    EULERIAN(6),
    HELPER("gcd_term", "Section 2", "gcd as a term", 1, 1),
    HELPER("vp_term", "Proposition 12", "vp as a term", 1, 2),
    HELPER("nu2_term", "Section 2", "nu2 as a term", 1),
    HELPER("binomial_term", "Section 2", "binomial as a term", 1, 0),
    HELPER("hw_term", "Section 2", "hw as a term", 0),
    HELPER("bits_term", "Remark 5", "bits as a term", 0),
    HELPER("is_equal", "Section 11", "1 if x = y, else 0", 0, 0),
    HELPER("is_less", "Section 11", "1 if x < y, else 0", 0, 0),
    HELPER("is_square", "Section 11", "1 if u is a square unit mod p", 0, 3),
    HELPER("lesser", "Remark 5", "the smaller of x and y", 0, 0),
};

static const char DEF[] = "\ndef ";

static const catalog_entry *entry_at(const char *source)
{
    const size_t length = strcspn(source, "( ");
    const catalog_entry *entry = entries;
    while (strncmp(entry->name, source, length) != 0 || entry->name[length] != '\0')
        entry++;
    return entry;
}

void catalog_load(map *terms)
{
    for (const embedded_file *file = term_sources; file->name != NULL; file++) {
        for (const char *at = file->contents; (at = strstr(at, DEF)) != NULL; at++) {
            term *t = memory_new(1, sizeof *t);
            t->source = at + strlen(DEF);
            t->entry = entry_at(t->source);
            map_put(terms, t->entry->name, t);
        }
    }
}

bool catalog_check(const term *t, size_t index, const mpz_t value, job *j)
{
    const char *name = t->definition.bindings[index].name;
    const bool wants_prime = strcmp(name, "p") == 0;
    bool is_prime = true;
    if (strcmp(name, "A") == 0 || strcmp(name, "B") == 0)
        return true;
    if (wants_prime && !prime_test(&is_prime, value, j))
        return false;
    if (!is_prime || mpz_cmp_ui(value, t->entry->least[index]) < 0)
        job_warn(j, "%s is proved for %s%s ≥ %d (%s); at %s = %s its value may be wrong",
                 t->entry->name, wants_prime ? "a prime " : "", name, t->entry->least[index],
                 t->entry->source, name, brief(value).text);
    return true;
}
