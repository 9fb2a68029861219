/* term_codec.h: a typed body as bytes, for another module to read. */
#pragma once

#include "translate/entities/world.h"
#include "translate/gallina/syntax.h"

/* The body of a definition without its type and class binders. */
typedef struct {
    TypeVars variables; /* Those of the entity's scheme, as `type` and `body` spell them. */
    Type *type;
    Term *body; /* NULL if the definition is opaque. */
} Unfolding;

/* Positions are left out. Empty if the body holds a name whose meaning depends on where it stands. */
Bytes unfolding_encode(Arena *arena, const Unfolding *unfolding);
/* Opaque if the bytes are empty or damaged. */
Unfolding unfolding_decode(World *world, Bytes bytes);
