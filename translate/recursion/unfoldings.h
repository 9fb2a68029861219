/* unfoldings.h: the bodies of definitions, this module's and imported ones.
 *
 * Asking for an imported one makes this module depend on every body of that module, so ask late. */
#pragma once

#include "translate/program/program.h"
#include "translate/recursion/term_codec.h"

typedef enum {
    FORM_SOURCE, /* As lowering left it. It mentions no lifted method, so any module may inline it. */
    FORM_FINAL,  /* As Coq has it, which is what the guard checker unfolds. */
    FORM_COUNT,
} Form;

typedef struct Unfoldings Unfoldings;

/* Call it before any definition changes, since it records their source form. It lives in `arena`. */
Unfoldings *unfoldings_new(Program *program, Arena *arena);
/* The module's PART_UNFOLDINGS, with the definitions as they are now for their final form. */
Bytes unfoldings_encode(Unfoldings *unfoldings);

/* The result is shared. A definition of this module is given as it is now, in either form. */
Unfolding unfoldings_find(Unfoldings *unfoldings, Entity *entity, Form form);

/* The function of a definition that passes may change, else NULL. */
Function *definition_function(const Definition *definition);
/* Whether it is of a library that we ship. */
bool entity_is_in_library(World *world, const Entity *entity);
/* Whether it is, or a function can be among its arguments. */
bool entity_offers_final_form(World *world, Arena *arena, const Entity *entity);

typedef struct {
    Entity *entity; /* NULL for a method of an unknown instance. */
    Types type_arguments;
} Callee;
/* The lifted method that a method selects at these types. Anything else is its own callee. */
Callee callee_resolve(World *world, Entity *entity, Types type_arguments);
