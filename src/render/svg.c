#include "render/svg.h"

#include <math.h>
#include <string.h>

#include "base/brief.h"
#include "base/utf8.h"

enum { LEFT = 120, RIGHT = 40, TOP = 92, BOTTOM = 106, MARGIN = 20, LEAST_TYPE = 12 };

static const double LETTER_EM = 0.58; /* about, in a sans-serif font */

static void add_escaped(text *out, const char *string, size_t most)
{
    for (size_t count = 1; *string != '\0'; count++) {
        const uint32_t code = utf8_next(&string);
        if (count >= most && *string != '\0') {
            text_add(out, "…");
            return;
        }
        if (code == '&' || code == '<' || code == '>')
            text_add(out, code == '&' ? "&amp;" : code == '<' ? "&lt;" : "&gt;");
        else /* XML has no way to write the others */
            text_add_code(out, utf8_is_control(code) || (code | 1) == 0xFFFF ? UTF8_INVALID : code);
    }
}

static double length_of(const char *string)
{
    return (double)utf8_count(string, strlen(string));
}

void svg_text(text *out, double x, double y, svg_font font, const char *string)
{
    const double fitting = font.room / (LETTER_EM * fmax(length_of(string), 1));
    const double size = fmin(font.size, fmax(fitting, LEAST_TYPE));
    text_addf(out, "<text x=\"%.1f\" y=\"%.1f\" font-size=\"%.1f\" text-anchor=\"%s\"", x, y, size,
              font.anchor);
    if (font.angle != 0)
        text_addf(out, " transform=\"rotate(%g %.1f %.1f)\"", font.angle, x, y);
    text_add_char(out, '>');
    add_escaped(out, string, (size_t)(font.room / (LETTER_EM * size) + 0.01));
    text_add(out, "</text>\n");
}

void svg_line(text *out, double x0, double y0, double x1, double y1, const char *color,
              double width)
{
    text_addf(out,
              "<path d=\"M%.1f %.1fL%.1f %.1f\" stroke=\"%s\" stroke-width=\"%g\" "
              "stroke-linecap=\"round\"/>\n",
              x0, y0, x1, y1, color, width);
}

void svg_mark(text *out, double x, double y, double radius, svg_pen pen)
{
    const double r = pen.glyph == SVG_DIAMOND ? 1.4 * radius : radius;
    if (pen.glyph == SVG_DOT)
        text_addf(out, "<circle cx=\"%.1f\" cy=\"%.1f\" r=\"%.1f\" fill=\"%s\"/>\n", x, y, r,
                  pen.color);
    else if (pen.glyph == SVG_RING)
        text_addf(out,
                  "<circle cx=\"%.1f\" cy=\"%.1f\" r=\"%.1f\" fill=\"white\" stroke=\"%s\" "
                  "stroke-width=\"%.1f\"/>\n",
                  x, y, 0.8 * r, pen.color, 0.45 * r);
    else if (pen.glyph == SVG_DIAMOND)
        text_addf(out, "<path d=\"M%.1f %.1fl%.1f %.1f %.1f %.1f %.1f %.1fz\" fill=\"%s\"/>\n", x,
                  y - r, r, r, -r, r, -r, -r, pen.color);
    else if (pen.glyph == SVG_BOX)
        text_addf(out, "<path d=\"M%.1f %.1fh%.1fv%.1fh%.1fz\" fill=\"%s\"/>\n", x - r, y - r,
                  2 * r, 2 * r, -2 * r, pen.color);
    else if (pen.glyph == SVG_CROSS)
        text_addf(out,
                  "<path d=\"M%.1f %.1fl%.1f %.1fm0 %.1fl%.1f %.1f\" stroke=\"%s\" "
                  "stroke-width=\"3\"/>\n",
                  x - r, y - r, 2 * r, 2 * r, -2 * r, -2 * r, 2 * r, pen.color);
    else
        svg_line(out, x - r, y, x + r, y, pen.color, 3);
}

void svg_begin(text *out, const char *title, const char *subtitle)
{
    text_addf(out,
              "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n"
              "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"%d\" height=\"%d\" "
              "viewBox=\"0 0 %d %d\" font-family=\"sans-serif\" fill=\"" SVG_INK "\">\n<title>",
              SVG_WIDTH, SVG_HEIGHT, SVG_WIDTH, SVG_HEIGHT);
    add_escaped(out, title, 200);
    text_add(out, "</title>\n<rect width=\"100%\" height=\"100%\" fill=\"white\"/>\n");
    svg_text(out, SVG_WIDTH / 2.0, 38, (svg_font){26, SVG_WIDTH - 2 * MARGIN, "middle", 0}, title);
    svg_text(out, SVG_WIDTH / 2.0, 70, (svg_font){20, SVG_WIDTH - 2 * MARGIN, "middle", 0},
             subtitle);
}

void svg_end(text *out)
{
    text_add(out, "</svg>\n");
}

double svg_place(const svg_axis *axis, double coordinate)
{
    return axis->from +
           (coordinate - axis->low) / (axis->high - axis->low) * (axis->to - axis->from);
}

/* 1, 2 or 5 times a power of ten. */
static double tick_step(const svg_axis *axis, double most_ticks)
{
    const double least = (axis->high - axis->low) / most_ticks;
    const double unit = pow(10, floor(log10(least)));
    const double step = unit * (least <= unit       ? 1
                                : least <= 2 * unit ? 2
                                : least <= 5 * unit ? 5
                                                    : 10);
    return axis->is_whole || axis->is_powers ? fmax(step, 1) : step;
}

/* With the digits that tell it from the next tick. */
static phrase tick_label(const svg_axis *axis, double tick, double step)
{
    if (axis->is_powers && tick >= 0)
        return brief_format("10%s", brief_raised((uint64_t)tick).text);
    if (axis->is_powers)
        return brief_format("10⁻%s", brief_raised((uint64_t)-tick).text);
    const double size = fmax(fabs(axis->low), fabs(axis->high));
    const int digits = (int)fmax(ceil(log10(size / step)) + 1, size < 1e7 ? 7 : 1);
    return brief_format("%s%.*g", tick < 0 ? "−" : "", digits, fabs(tick));
}

static void draw_ticks(const svg_chart *g, const svg_axis *axis)
{
    const bool is_x = axis == &g->x;
    const double most = is_x && !g->is_square ? 10 : 8;
    const double step = tick_step(axis, most);
    const double first = ceil(axis->low / step);
    for (int i = 0; !axis->is_bare && i <= most && (first + i) * step <= axis->high; i++) {
        const double at = svg_place(axis, (first + i) * step);
        const phrase label = tick_label(axis, (first + i) * step, step);
        if (is_x) {
            svg_line(g->out, at, g->y.from, at, g->y.to, SVG_GREY, 1);
            svg_text(g->out, at, g->y.from + 26, (svg_font){18, 80, "middle", 0}, label.text);
        } else {
            svg_line(g->out, g->x.from, at, g->x.to, at, SVG_GREY, 1);
            svg_text(g->out, g->x.from - 10, at + 6, (svg_font){18, 76, "end", 0}, label.text);
        }
    }
}

/* A square chart has its legend at its side, and any other below. */
void svg_axes(svg_chart *g)
{
    g->y.from = SVG_HEIGHT - (g->is_square ? 64 : BOTTOM);
    g->y.to = TOP;
    g->x.from = g->is_square ? 170 : LEFT;
    g->x.to = g->is_square ? g->x.from + g->y.from - g->y.to : SVG_WIDTH - RIGHT;
    g->legend_x = g->is_square ? g->x.to + 36 : LEFT;
    g->legend_y = g->is_square ? TOP + 20 : SVG_HEIGHT - MARGIN;
    draw_ticks(g, &g->x);
    draw_ticks(g, &g->y);
    svg_line(g->out, g->x.from, g->y.from, g->x.to, g->y.from, SVG_INK, 1.5);
    svg_line(g->out, g->x.from, g->y.from, g->x.from, g->y.to, SVG_INK, 1.5);
    svg_text(g->out, (g->x.from + g->x.to) / 2, g->y.from + (g->x.is_bare ? 90 : 54),
             (svg_font){20, g->x.to - g->x.from, "middle", 0}, g->x.name);
    svg_text(g->out, g->x.from - (g->is_square ? 70 : 90), (g->y.from + g->y.to) / 2,
             (svg_font){20, g->y.from - g->y.to, "middle", g->is_square ? 0 : -90}, g->y.name);
}

void svg_legend(svg_chart *g, svg_pen pen, const char *meaning)
{
    svg_mark(g->out, g->legend_x, g->legend_y, 8, pen);
    svg_text(g->out, g->legend_x + 18, g->legend_y + 6,
             (svg_font){17, SVG_WIDTH - g->legend_x - 24, "start", 0}, meaning);
    if (g->is_square)
        g->legend_y += 34;
    else
        g->legend_x += 50 + 17 * LETTER_EM * length_of(meaning);
}
