/* The scripts of examples/, which are built into the program. A lesson's first line is its title.
 */
#ifndef ECTERM_SHELL_LESSONS_H
#define ECTERM_SHELL_LESSONS_H

#include "base/embedded.h"

extern const embedded_file lessons[];

#endif
