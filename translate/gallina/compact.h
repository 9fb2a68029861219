/* compact.h: a finished sentence in a fraction of the memory, while it waits to be printed.
 *
 * Terms, their arguments and patterns are encoded, and only as far as printing reads them: no spans or types.
 * The other vectors, the functions and the Vars that they point to stay where they are. */
#pragma once

#include "translate/gallina/syntax.h"

/* Afterwards its nodes may be freed, and none may be looked at until it is expanded. */
void sentence_compact(Arena *arena, Arena *scratch, Sentence *sentence);
/* Gives a compact sentence nodes again, for as long as `arena` lasts. It stays compact, and any other is left
 * as it is. */
void sentence_expand(Arena *arena, Sentence *sentence);
