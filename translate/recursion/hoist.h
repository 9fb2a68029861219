/* hoist.h: arguments that recursive calls pass on unchanged. */
#pragma once

#include "translate/gallina/syntax.h"

/* Whether `term` spells the value that `pattern` has matched. */
bool term_rebuilds(Term *term, const Pattern *pattern);

/* The recursive calls of an open function whose argument at `position` is the one that it was given: the
 * variable, an alias, or the pattern that it matched, rebuilt. `*all` tells whether there are no other uses.
 */
Terms calls_keeping(Arena *arena, const Function *function, uint32_t position, bool *all);
void call_drop_argument(Term *call, uint32_t position);

/* Whether that argument of a TERM_FIX could be bound outside it. */
bool hoist_is_possible(Arena *arena, const Term *fix, uint32_t position);
/* Binds outside a TERM_FIX those of `positions`, and of its arguments of function type, that can be. Coq's
 * guard checker can then follow another recursion through them. */
void hoist_arguments(Arena *arena, Term *fix, Indices positions);
