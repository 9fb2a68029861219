/* header.h: which module a Haskell file is, even if its header is missing or has a slip.
 *
 * A file with no header is `Main`, and a build may leave programs out. So such a file has to show that it is
 * one. */
#pragma once

#include "daemon/project/project.h"

typedef enum {
    SOURCE_PLAIN,
    SOURCE_FRAGMENT,    /* It has no header and no `main`. */
    SOURCE_TEST_DRIVER, /* A preprocessor that finds tests is to write it, or some of it. */
} SourceKind;

/* False after an error. `out->module` is then `Main` if the file looks like a program, and otherwise NULL.
 * On success the only message is that the file is a fragment. */
bool header_read(Arena *arena, InputFile source, const Unit *unit, Host *host, Diags *diags, SourceKind *kind,
                 ScannedModule *out);
