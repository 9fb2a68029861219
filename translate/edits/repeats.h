/* repeats.h: what becomes of an edit whose file has another of the same kind for the same name. */
#pragma once

#include "support/map.h"
#include "translate/edits/edits.h"

typedef struct {
    Arena *arena;
    NameTable *names;
    Diags *diags;
    MAP(EditList *) earlier; /* By their list in the index, and what tells them apart there. */
    bool has_internal_rewrite;
} Repeats;

/* `file` is all the edits of one file. */
Repeats repeats_start(Arena *arena, NameTable *names, Diags *diags, EditList file);
/* Whether to keep `edit`, whose place in the index is `list`. A repeat under another spelling of the module
 * is dropped. One under the same spelling gets a warning if it says the same, and is an error if not. */
bool repeats_admit(Repeats *repeats, Edit *edit, const EditList *list);
