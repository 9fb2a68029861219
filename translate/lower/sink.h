/* sink.h: moves a generated `let` to where it is used, so that a run of guards reads as `if ... else if`. */
#pragma once

#include "translate/gallina/syntax.h"

/* Binds `var` to `value` in `*term`, in place: as deep as it can go, and not at all if it is unused.
 * Returns the term that now holds `value`, where the search for what `value` mentions can resume. */
Term *sink_let(Arena *arena, Var *var, Term *value, Term *term);
