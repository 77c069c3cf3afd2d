/* Where the statements of a line start and end. */
#ifndef ECTERM_LANG_SPLITTING_H
#define ECTERM_LANG_SPLITTING_H

#include <stdbool.h>
#include <stddef.h>

/* Where the first statement of a line starts: after any prompt pasted with it. */
size_t splitting_skip_prompt(const char *line);

/* The `;`, `#` or end of line that ends the statement at `start`. */
size_t splitting_statement_end(const char *line, size_t start);

bool splitting_is_blank(const char *line, size_t start, size_t end);

#endif
