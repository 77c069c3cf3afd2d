/* The tree of solutions, from the top down as on the screen. Each leaf has a column, and any other
   branch stands midway between those that it lifts to. */
#include <math.h>
#include <string.h>

#include "base/brief.h"
#include "render/figure.h"
#include "render/svg.h"
#include "render/tree_labels.h"

enum {
    MOST_LEVELS = 14,
    MOST_LEAVES = 30,
    LEFT = 230,
    RIGHT = 30,
    TOP = 130,
    BOTTOM = SVG_HEIGHT - 130,
};

typedef struct {
    const figure *figure;
    const lift_tree *tree;
    size_t depth; /* the levels that are drawn */
    double column_width;
    size_t columns_used;
    text lines, marks; /* apart, so that no line crosses a mark */
} drawing;

static const svg_pen smooth = {SVG_DOT, SVG_BLUE}, singular = {SVG_DIAMOND, SVG_RED},
                     dying = {SVG_CROSS, SVG_INK};

/* It stops counting soon after MOST_LEAVES, since there may be very many. */
static size_t count_leaves(const lift_tree *tree, offshoot_list shoots, size_t levels)
{
    size_t count = 0;
    for (size_t i = 0; levels > 0 && i < shoots.count && count <= MOST_LEAVES; i++)
        count += count_leaves(tree, tree->branches.items[shoots.items[i].branch].above, levels - 1);
    return count > 0 ? count : 1;
}

static double height_of(const drawing *d, size_t level)
{
    return TOP + (double)level * fmin((BOTTOM - TOP) / fmax((double)d->depth - 1, 1), 180);
}

/* Returns where it stands. */
static double draw_branch(drawing *d, const offshoot *shoot, size_t level)
{
    const figure *f = d->figure;
    const tree_branch *b = &d->tree->branches.items[shoot->branch];
    const size_t count = level + 1 < d->depth ? b->above.count : 0;
    double *places = pool_take(f->pool, count, sizeof *places);
    for (size_t i = 0; i < count; i++)
        places[i] = draw_branch(d, &b->above.items[i], level + 1);
    const double x = count > 0 ? (places[0] + places[count - 1]) / 2
                               : LEFT + ((double)d->columns_used++ + 0.3) * d->column_width;
    const double y = height_of(d, level);
    for (size_t i = 0; i < count; i++)
        svg_line(&d->lines, x, y, places[i], height_of(d, level + 1), "#aaaaaa", 2);

    const double radius = fmin(d->column_width / 6, 8);
    svg_mark(&d->marks, x, y, radius,
             b->fate == LIFTS_NONE ? dying
             : b->fate == LIFTS_P  ? smooth
                                   : singular);
    const bool is_crowded = d->column_width < 50;
    svg_text(&d->marks, x + 1.5 * radius + 1,
             y + (is_crowded  ? -6
                  : count > 1 ? -4
                              : 6),
             (svg_font){is_crowded ? 13 : 17, is_crowded ? 60 : d->column_width - 3 * radius,
                        "start", is_crowded ? -60 : 0},
             pool_format(f->pool, "×%s", figure_digits(f, shoot->times)));
    return x;
}

static void draw_levels(const drawing *d, const char *p)
{
    const figure *f = d->figure;
    const double heading = TOP - 30;
    svg_text(f->out, 70, heading, (svg_font){17, 60, "end", 0}, "mod");
    svg_text(f->out, LEFT - 30, heading, (svg_font){17, 120, "end", 0}, "count");
    for (size_t i = 0; i < d->depth; i++) {
        const double y = height_of(d, i);
        svg_line(f->out, LEFT - 15, y, SVG_WIDTH - RIGHT, y, SVG_GREY, 1);
        svg_text(
            f->out, 70, y + 6, (svg_font){20, 64, "end", 0},
            brief_format("%s%s", strlen(p) <= 3 ? p : "p", i > 0 ? brief_raised(i + 1).text : "")
                .text);
        svg_text(f->out, LEFT - 30, y + 6, (svg_font){20, 120, "end", 0},
                 figure_digits(f, d->tree->levels.items[i].solutions));
    }
}

void figure_of_tree(const figure *f, const lift_tree *tree)
{
    const char *p = figure_digits(f, tree->p);
    const size_t levels = tree->levels.count;
    drawing d = {.figure = f, .tree = tree, .depth = 1};
    while (d.depth < levels && d.depth < MOST_LEVELS &&
           count_leaves(tree, tree->roots, d.depth + 1) <= MOST_LEAVES)
        d.depth++;
    d.column_width = (SVG_WIDTH - LEFT - RIGHT) / (double)count_leaves(tree, tree->roots, d.depth);
    figure_begin(f,
                 d.depth < levels
                     ? pool_format(f->pool,
                                   "How the solutions lift at p = %s: the first %zu of %zu levels",
                                   p, d.depth, levels)
                     : pool_format(f->pool, "How the solutions lift at p = %s", p));
    draw_levels(&d, p);
    EACH (offshoot, root, tree->roots)
        draw_branch(&d, root, 0);
    text_addf(f->out, "%s%s", text_view(&d.lines), text_view(&d.marks));
    text_clear(&d.lines);
    text_clear(&d.marks);

    svg_chart legend = {.out = f->out, .legend_x = 120, .legend_y = SVG_HEIGHT - 84};
    svg_legend(&legend, smooth, tree_fate_phrase(LIFTS_P, tree->p).text);
    legend.legend_x = SVG_WIDTH / 2.0;
    svg_legend(&legend, singular, tree_fate_phrase(LIFTS_P_SQUARED, tree->p).text);
    legend.legend_x = SVG_WIDTH / 2.0;
    legend.legend_y += 30;
    svg_legend(&legend, dying, tree_fate_phrase(LIFTS_NONE, tree->p).text);
    svg_text(f->out, SVG_WIDTH / 2.0, SVG_HEIGHT - 16, (svg_font){17, SVG_WIDTH - 40, "middle", 0},
             TREE_READING ", to get a row's count.");
}
