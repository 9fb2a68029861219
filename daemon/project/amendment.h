/* amendment.h: changes to a source file that are addressed by declaration, and so outlast changes to the
 * rest.
 *
 * An amendment is a series of directives, each followed by its text. What precedes the first is a comment.
 *
 *     @@ replace TARGET    @@ before TARGET    @@ after TARGET    @@ append    @@ rename OLD NEW
 *
 * In Coq, a target is a definition with its proof, by its name or its first words. `rename` is for Coq, and
 * has no text. In Haskell, a target is the equations or the declaration that start with those words, and
 * `A / B` is B within A. */
#pragma once

#include "translate/host.h"

/* All are applied to `source` as it stands, whose path tells its language. It is an error if a target is not
 * found, or if two directives change the same text. */
bool amendments_apply(Arena *arena, InputFile source, InputFiles amendments, Diags *diags, Bytes *out);
