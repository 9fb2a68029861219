/* header.h: which module a Haskell file is, even if its header is missing or has a slip.
 *
 * A file with no header is `Main`, and a build leaves programs out. So such a file has to show that it is
 * one. */
#pragma once

#include "daemon/project/project.h"

/* False after an error. `out->module` is then `Main` if the file looks like a program, and otherwise NULL.
 * On success the only message is a doubt that a file with no header is a program. */
bool header_read(Arena *arena, InputFile source, const Unit *unit, Host *host, Diags *diags,
                 ScannedModule *out);
