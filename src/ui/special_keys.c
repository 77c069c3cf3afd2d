#include "ui/special_keys.h"

#include <stdint.h>
#include <string.h>

#include <curses.h>

#include "base/memory.h"
#include "base/text.h"

/* Terminfo describes the keypad in a mode of its own. That is left off, as an inputrc expects the
   ordinary one; and TERM often names only a relative of the terminal. So these are known too. */
static const key_sequence usual[] = {
    {"\033[A", SPECIAL_UP},      {"\033OA", SPECIAL_UP},       {"\033[B", SPECIAL_DOWN},
    {"\033OB", SPECIAL_DOWN},    {"\033[C", SPECIAL_RIGHT},    {"\033OC", SPECIAL_RIGHT},
    {"\033[D", SPECIAL_LEFT},    {"\033OD", SPECIAL_LEFT},     {"\033[1~", SPECIAL_HOME},
    {"\033[7~", SPECIAL_HOME},   {"\033[4~", SPECIAL_END},     {"\033[8~", SPECIAL_END},
    {"\033[3~", SPECIAL_DELETE}, {"\033[5~", SPECIAL_PAGE_UP}, {"\033[6~", SPECIAL_PAGE_DOWN},
    {"\033OQ", SPECIAL_F2},      {"\033[12~", SPECIAL_F2},     {"\033[[B", SPECIAL_F2},
};

static const char *const capabilities[SPECIAL_NONE] = {
    [SPECIAL_UP] = "kcuu1",     [SPECIAL_DOWN] = "kcud1",  [SPECIAL_RIGHT] = "kcuf1",
    [SPECIAL_LEFT] = "kcub1",   [SPECIAL_HOME] = "khome",  [SPECIAL_END] = "kend",
    [SPECIAL_DELETE] = "kdch1", [SPECIAL_PAGE_UP] = "kpp", [SPECIAL_PAGE_DOWN] = "knp",
    [SPECIAL_F2] = "kf2",
};

/* A key that sends a control character would take it away from editing, and is left out. */
bool special_sequence(key_sequence *out, size_t *place)
{
    if (*place < LENGTH_OF(usual)) {
        *out = usual[(*place)++];
        return true;
    }
    while (*place < LENGTH_OF(usual) + SPECIAL_NONE) {
        const special_key key = (special_key)((*place)++ - LENGTH_OF(usual));
        const char *sent = tigetstr(capabilities[key]);
        *out = (key_sequence){sent, key};
        if (sent != NULL && (intptr_t)sent != -1 && sent[0] == '\033' && sent[1] != '\0')
            return true;
    }
    return false;
}

special_key special_key_of(const char *sequence)
{
    special_key found = SPECIAL_NONE;
    key_sequence known;
    for (size_t place = 0; special_sequence(&known, &place);)
        found = strcmp(known.sequence, sequence) == 0 ? known.key : found;
    return found;
}

bool special_key_goes_on(const char *start)
{
    key_sequence known;
    for (size_t place = 0; special_sequence(&known, &place);)
        if (starts_with(known.sequence, start) && strlen(known.sequence) > strlen(start))
            return true;
    return false;
}
