#include "commands/shared/file_name.h"
#include <string.h>

bool parse_file_name(expr *call, parser *p, bool may_overwrite)
{
    static const char OVERWRITE[] = " overwrite";
    expr *rest = parse_rest(p);
    const char *name = rest->name;
    size_t length = strlen(name);
    call->tag = may_overwrite && length > strlen(OVERWRITE) &&
                strcmp(name + length - strlen(OVERWRITE), OVERWRITE) == 0;
    length -= call->tag ? strlen(OVERWRITE) : 0;
    while (length > 0 && name[length - 1] == ' ')
        length--;
    if (length >= 2 && strchr("\"'", name[0]) != NULL && name[length - 1] == name[0]) {
        name++;
        length -= 2;
    }
    form_add(call, form_of_text(name, length, rest->offset));
    expr_free(rest);
    return length > 0 || parser_reject(p, "a file name");
}
