#include "render/chord.h"

#include <inttypes.h>

static bool is_tangent(const chord *line)
{
    return line->P.x == line->Q.x && line->P.y == line->Q.y;
}

solution chord_point(const chord *line, int64_t i, int64_t n)
{
    return line->sum == NULL ? (solution){line->P.x, i}
                             : (solution){i, (line->slope * i + line->intercept) % n};
}

phrase chord_phrase(const chord *line)
{
    const char *kind = is_tangent(line) ? "tangent" : "line";
    if (line->sum == NULL)
        return brief_format("the %s x = %" PRId64, kind, line->P.x);
    if (line->slope == 0)
        return brief_format("the %s y = %" PRId64, kind, line->intercept);
    return brief_format("the %s y = %sx%s", kind,
                        line->slope == 1 ? "" : brief_format("%" PRId64, line->slope).text,
                        line->intercept == 0 ? ""
                                             : brief_format(" + %" PRId64, line->intercept).text);
}

size_t chord_marks(chord_mark out[CHORD_MOST_MARKS], const chord *line)
{
    size_t count = 0;
    out[count++] = (chord_mark){'P', line->P, "P"};
    if (!is_tangent(line))
        out[count++] = (chord_mark){'Q', line->Q, "Q"};
    if (line->sum != NULL) {
        out[count++] = (chord_mark){'R', *line->third, "R"};
        out[count++] = (chord_mark){'S', *line->sum, is_tangent(line) ? "S = 2P" : "S = P + Q"};
    }
    return count;
}

phrase chord_mark_phrase(const chord_mark *mark)
{
    return brief_format("%s = (%" PRId64 ", %" PRId64 ")", mark->meaning, mark->at.x, mark->at.y);
}

const char *chord_sum_name(const chord *line)
{
    return is_tangent(line) ? "2P" : "P + Q";
}
