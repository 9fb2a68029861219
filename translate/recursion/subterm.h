/* subterm.h: which fields of a value Coq counts as its subterms.
 *
 * Only recursive positions count: those of the type's own mutual block, and those of other types that
 * are nested around it. The head of a list is no subterm of the list, but it is one of the tree that
 * holds the list. A Tree says what lies in each parameter of a type; NULL is "nothing recursive". */
#pragma once

#include "translate/entities/world.h"

typedef struct Tree Tree;
typedef struct Trees Trees;

/* It and its results live in `arena`. */
Trees *trees_new(Arena *arena);
/* That of a decreasing argument. */
const Tree *trees_root(const Trees *trees);
/* `constructor` is NULL for Coq's `pair`. */
const Tree *trees_field(Trees *trees, const Tree *whole, const Entity *constructor, uint32_t index);
