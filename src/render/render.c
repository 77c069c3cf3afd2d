#include "render/render.h"

#include "render/json.h"
#include "render/wrap.h"

void write_nothing(const canvas *c, const void *data)
{
    (void)c, (void)data;
}

void render_report(const canvas *c, const report *r, text_list warnings)
{
    const size_t start = c->out->length;
    if (r->form == NULL)
        return;
    if (c->style->format == FORMAT_JSON) {
        json_line(c, r->command, r->form->shape, r->data, warnings);
    } else if (c->style->format != FORMAT_TEXT && r->form->terse != NULL) {
        r->form->terse(c, r->data);
    } else {
        r->form->show(c, r->data);
        if (!r->form->keeps_lines)
            wrap_canvas(c, start);
    }
}
