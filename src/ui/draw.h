/* Draws the full screen: the transcript with the prompt below it, the panel, and a status line. */
#ifndef ECTERM_UI_DRAW_H
#define ECTERM_UI_DRAW_H

#include "render/panel.h"
#include "ui/transcript.h"

typedef struct {
    transcript transcript;
    size_t scroll;   /* in rows from the bottom */
    uint64_t answer; /* the line at which the latest answer starts */
    uint64_t board;  /* the lines before this one have been wiped off */
    text status;
    view view;
    panel_moment moment;
    bool *wants_panel;
    bool ascii, color;
} scene;

void draw_prepare_colors(void);

/* The cells that the transcript has in a row. */
size_t draw_transcript_width(const scene *s);

/* The rows that it has, with the prompt's. */
size_t draw_transcript_height(const scene *s);

/* `prompt` is NULL while nothing is being typed. `cursor` counts bytes of `line`. */
void draw_scene(scene *s, const char *prompt, const char *line, size_t cursor);

#endif
