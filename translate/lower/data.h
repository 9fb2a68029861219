/* data.h: data types as inductives. */
#pragma once

#include "translate/program/program.h"
#include "translate/program/towering.h"

/* Lowers data types that are recursive together, or one by itself. `synonyms` are those in the same cycle,
 * which Coq cannot know yet. */
void data_lower_group(Program *program, Towering *towering, Entities group, const Set *synonyms);
/* The implicit parameters that a `polykinds` edit puts in front of the type's own. */
Binders data_kind_parameters(Program *program, const Entity *type);
