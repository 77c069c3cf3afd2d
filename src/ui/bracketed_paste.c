#include "ui/bracketed_paste.h"

#include <unistd.h>

#include "ui/descriptor.h"

enum { PAUSE_MILLISECONDS = 100 };
static const char OPENING[] = "\033[200~", CLOSING[] = "\033[201~";

void bracketed_paste_note(bracketed_paste *p, char byte)
{
    const char *mark = p->is_open ? CLOSING : OPENING;
    p->matched = byte == mark[p->matched] ? p->matched + 1 : byte == mark[0];
    if (mark[p->matched] == '\0')
        *p = (bracketed_paste){.is_open = !p->is_open};
}

static void discard_rest(bracketed_paste p)
{
    for (char byte = 0; p.is_open && is_readable(STDIN_FILENO, PAUSE_MILLISECONDS) &&
                        read(STDIN_FILENO, &byte, 1) == 1;)
        bracketed_paste_note(&p, byte);
}

char bracketed_paste_abandon(bracketed_paste *p)
{
    if (!p->is_abandoned)
        discard_rest(*p);
    p->is_abandoned = true;
    const char byte = CLOSING[p->matched];
    bracketed_paste_note(p, byte);
    return byte;
}
