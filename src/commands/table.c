/* The statement THING, THING ... clause, whose rows are shown as they come. */
#include "base/memory.h"
#include "commands/commands.h"
#include "lang/current.h"
#include "lang/sweep.h"
#include "render/columns.h"
#include "render/json.h"

typedef struct {
    sweep_case names;
    text_list things;
    LIST(value) values;
    value only; /* if there is one thing */
    integer_list curve;
    const plane_curve *plane; /* in its place, or NULL */
} sweep_row;

/* clang-format off */
static const shape sweep_row_shape = SHAPE(sweep_row,
    {LIST_OF("case", sweep_row, names, assignment)},
    {TEXTS("things", sweep_row, things)},
    {LIST_OF("values", sweep_row, values, value)},
    {FIELD_AS("value", sweep_row, only), .flags = OMIT_NULL},
    {INTEGERS("curve", sweep_row, curve), .flags = OMIT_ZERO},
    {NESTED(NULL, sweep_row, plane, plane_curve)});
/* clang-format on */

typedef struct {
    evaluator *evaluator;
    const expr *things, *clause;
    text_list titles; /* the names, and then the things as typed */
    size_t name_count;
    value *cells;
    uint64_t row_count;

    columns aligned;
    text *shown; /* each cell for a person */
    table_cell *row;
    double started;
} clause_table;

/* A quick table is aligned as a whole, and a slow one shows its first rows at once. */
static const double HOLDING_SECONDS = 0.5;

static void release_rows(void *context)
{
    clause_table *t = context;
    const row_outlet *rows = t->evaluator->rows;
    if (rows->canvas->style->format == FORMAT_TEXT)
        columns_release(rows->canvas, &t->aligned);
    rows->written(rows->context, true);
}

static void show_row(const canvas *c, clause_table *t)
{
    for (size_t i = 0; i < t->titles.count; i++) {
        text_truncate(&t->shown[i], 0);
        put_value(&(canvas){&t->shown[i], c->style}, t->cells[i]);
        t->row[i] = (table_cell){text_view(&t->shown[i]), value_is_number(t->cells[i])};
    }
    columns_add(c, &t->aligned, t->row);
    if (t->aligned.pool != NULL && machine_clock() - t->started > HOLDING_SECONDS)
        columns_release(c, &t->aligned);
}

static void json_row(const canvas *c, const clause_table *t, evaluator *e)
{
    const size_t count = t->titles.count - t->name_count;
    pool *scratch = pool_new();
    const sweep_row row = {
        clause_case(scratch, t->clause, e), {t->titles.items + t->name_count, count},
        {t->cells + t->name_count, count},  count == 1 ? t->cells[t->name_count] : (value){0},
        current_take_used(scratch, e),      e->outcome->plane};
    json_line(c, "table", &sweep_row_shape, &row, (text_list){0});
    pool_release(scratch);
}

static void put_header(const canvas *c, const clause_table *t)
{
    for (size_t i = 0; c->style->format == FORMAT_CSV && i < t->titles.count; i++)
        terse_text(c, t->titles.items[i], i + 1 == t->titles.count);
}

static bool put_row(clause_table *t, evaluator *e)
{
    const canvas *c = e->rows->canvas;
    double work = 0;
    for (size_t i = 0; i < t->titles.count; i++)
        work += value_writing_work(t->cells[i]);
    if (!announce_writing(e->job, work, c->style->digits > 0))
        return false;
    if (t->row_count++ == 0)
        put_header(c, t);
    if (c->style->format == FORMAT_TEXT)
        show_row(c, t);
    else if (c->style->format == FORMAT_JSON)
        json_row(c, t, e);
    else
        for (size_t i = 0; i < t->titles.count; i++)
            terse_value(c, t->cells[i], i + 1 == t->titles.count);
    return evaluator_spend(e, 16) && evaluator_wrote(e);
}

static case_verdict add_row(void *context, const value *things, evaluator *e)
{
    clause_table *t = context;
    size_t count = 0;
    for (const expr *binder = t->clause; (binder = clause_next_binder(binder)) != NULL;)
        t->cells[count++] = *evaluator_place(e, binder);
    while (count < t->titles.count)
        t->cells[count++] = *things++;
    return put_row(t, e) ? CASE_NEXT : CASE_FAILED;
}

static bool has_operator(const expr *n)
{
    for (const expr *operand = n->first; operand != NULL; operand = operand->next)
        if (operand->kind == EXPR_CHAIN || has_operator(operand))
            return true;
    return false;
}

/* For a person, a command's name is enough where no other column has that command. But it must not
   hide that count mod 7 + 1 is a count mod 8. */
static const char *short_title(const expr *thing, const expr *things)
{
    if (!form_is(thing->first, FORM_COMMAND) || has_operator(thing->first))
        return thing->name;
    for (const expr *other = things; other != NULL && form_is(other, FORM_THING);
         other = other->next)
        if (other != thing && other->first->meaning == thing->first->meaning)
            return thing->name;
    return ((const command *)thing->first->meaning)->name;
}

static void table_init(clause_table *t, const expr *call, evaluator *e)
{
    const bool is_text = e->rows->canvas->style->format == FORMAT_TEXT;
    *t = (clause_table){
        .evaluator = e, .things = call->first, .clause = call->first, .started = machine_clock()};
    while (t->clause->next != NULL)
        t->clause = t->clause->next;
    for (const expr *binder = t->clause; (binder = clause_next_binder(binder)) != NULL;)
        LIST_ADD(e->pool, t->titles, binder->name);
    t->name_count = t->titles.count;
    for (const expr *thing = t->things; thing != t->clause; thing = thing->next)
        LIST_ADD(e->pool, t->titles, is_text ? short_title(thing, t->things) : thing->name);
    t->cells = pool_take(e->pool, t->titles.count, sizeof *t->cells);
    t->shown = pool_take(e->pool, t->titles.count, sizeof *t->shown);
    t->row = pool_take(e->pool, t->titles.count, sizeof *t->row);
    columns_init(&t->aligned, t->titles.items, t->titles.count);
}

static bool run(const expr *call, evaluator *e)
{
    const canvas *c = e->rows->canvas;
    clause_table t;
    table_init(&t, call, e);
    e->before_waiting = release_rows;
    e->waiting_context = &t;
    const bool ok = sweep_cases((case_plan){.things = t.things,
                                            .visit = add_row,
                                            .context = &t,
                                            .tells_each_curve = c->style->format == FORMAT_JSON},
                                e);
    e->before_waiting = NULL;
    if (ok && t.row_count == 0) {
        put_header(c, &t);
        put(c, c->style->format == FORMAT_TEXT ? "The clause has no case, so the table is empty.\n"
                                               : "");
    }
    release_rows(&t);
    e->outcome->curve = current_take_used(e->pool, e);
    for (size_t i = 0; i < t.titles.count; i++)
        text_clear(&t.shown[i]);
    columns_clear(&t.aligned);
    return ok;
}

const command table_statement = {.name = "table", .run = run};
