/* A chart as SVG, at the size of a slide: a title, two labelled axes, marks and a legend. */
#ifndef ECTERM_RENDER_SVG_H
#define ECTERM_RENDER_SVG_H

#include "base/text.h"

enum { SVG_WIDTH = 960, SVG_HEIGHT = 600 };

/* These can be told apart with any colour vision. */
#define SVG_BLUE "#0072b2"
#define SVG_ORANGE "#e69f00"
#define SVG_RED "#d55e00"
#define SVG_INK "#222222"
#define SVG_GREY "#dddddd"

typedef struct {
    const char *name;
    double low, high;
    bool is_whole;   /* only integers are labelled */
    bool is_bare;    /* nothing is: the caller does it */
    bool is_powers;  /* a label is the exponent of a power of ten */
    double from, to; /* the pixels of `low` and `high`, which svg_axes() fills in */
} svg_axis;

typedef struct {
    text *out;
    svg_axis x, y;
    bool is_square;
    double legend_x, legend_y; /* of the next entry */
} svg_chart;

typedef enum { SVG_DOT, SVG_RING, SVG_DIAMOND, SVG_BOX, SVG_CROSS, SVG_DASH } svg_glyph;

typedef struct {
    svg_glyph glyph;
    const char *color;
} svg_pen;

void svg_begin(text *out, const char *title, const char *subtitle);
void svg_end(text *out);

/* Lays the chart out and draws its axes. Needs low < high on both. */
void svg_axes(svg_chart *g);
double svg_place(const svg_axis *axis, double coordinate);

/* The rest take pixels. A text is shrunk and then cut to fit in `room`. */
typedef struct {
    double size, room;
    const char *anchor; /* "start", "middle" or "end" */
    double angle;
} svg_font;
void svg_text(text *out, double x, double y, svg_font font, const char *string);
void svg_line(text *out, double x0, double y0, double x1, double y1, const char *color,
              double width);
void svg_mark(text *out, double x, double y, double radius, svg_pen pen);
void svg_legend(svg_chart *g, svg_pen pen, const char *meaning);

#endif
