/* block.h: bindings of values, local or not. */
#pragma once

#include "translate/lower/steps.h"

/* Appends the declarations of a `let` or `where`, in dependency order. */
void block_lower(Lowerer *lowerer, const Block *block, Steps *steps);

/* Fills in the binders and type of a function of that Haskell type, or as `set type` says for `name`.
 * Returns the type of its body. */
Type *block_declare(Lowerer *lowerer, Function *function, Entity *entity, CoqName name);

/* Notes the `{Default a} binders of a type that an edit wrote, so that callers provide them. */
void block_note_defaults(Program *program, Entity *entity, Binders binders);
