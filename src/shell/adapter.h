/* The library's results as records, for as long as the commands and renderers read records. */
#ifndef ECTERM_SHELL_ADAPTER_H
#define ECTERM_SHELL_ADAPTER_H

#include "render/shapes.h"
#include "report/record.h"

/* Adds the fields of a struct to an object, or a list of structs under a key. */
void adapt(record *object, const shape *s, const void *data);
void adapt_list(record *object, const char *key, const shape *s, const void *items, size_t count);

extern const shape count_result_shape, curve_summary_shape, local_data_shape, poincare_series_shape,
    comparison_shape, packed_cells_shape, verification_shape, lift_share_shape, trace_spread_shape;

#endif
