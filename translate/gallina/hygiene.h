/* hygiene.h: spells the locals of a sentence so that Coq binds each name as the tree does. */
#pragma once

#include "translate/gallina/globals.h"

/* Both are keyed by a place in the tree: a Binder, a Pattern, a Function or a Term. */
typedef struct {
    MAP(Name) spellings; /* For each place that must not be written the usual way. */
    Set used_once;       /* Binders whose variable occurs exactly once. */
} Locals;

/* The tree is not changed. The result lives in `arena`. */
Locals locals_assign_names(Arena *arena, NameTable *names, Globals *globals, Sentence *sentence);
