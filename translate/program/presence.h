/* presence.h: whether Coq will know a name. */
#pragma once

#include "translate/program/program.h"

/* Learns what the preamble, the midamble and `add` edits supply. */
void presence_read_supplies(Program *program);

/* Whether a definition of this name belongs in this module's file. */
bool presence_is_ours(const Program *program, CoqName name);

/* Whether the entity has a definition in Coq under the name that we give it. */
bool presence_has(Program *program, Entity *entity);
/* Whether a user's `skip module` covers the name, so that at most a preamble defines it. */
bool presence_is_in_skipped_module(Program *program, CoqName name);
/* Whether edits put another Coq type, with instances of its own, in the place of one in `type`. */
bool presence_is_retyped(Program *program, Type *type);
/* Why not, as a clause: "it uses `f`, which comes from the missing module M". */
const char *presence_explain(Program *program, const Entity *entity);

/* A clause that says why `type` cannot be written in Coq, or NULL. Constraints that are dropped do not count.
 */
const char *presence_type_obstacle(Program *program, Type *type);
/* False for a constraint that Coq does not see: `Coercible`, or one whose class is absent. */
bool presence_states_constraint(Program *program, Type *constraint);
/* The constraints that Coq sees. One that it does not see gives way to its superclasses. */
Types presence_stated_constraints(Program *program, Types context);

/* Whether it is a tuple type or constructor that is too wide to have a name in Coq. It may be NULL. */
bool presence_lacks_tuple(const Entity *entity);
