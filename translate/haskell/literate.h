/* literate.h: the code in a `.lhs` file, in either style (Report, section 10.4). */
#pragma once

#include "support/diag.h"

/* Blanks the prose, so that lines and columns stay as they are. With `keep_directives`, lines that start
 * with `#` are left for CPP. `*out` is followed by a NUL. False after reporting an error. */
bool literate_extract(Arena *arena, Diags *diags, Source *source, bool keep_directives, Bytes *out);
