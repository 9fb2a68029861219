/* override.h: the edits that take a definition out of our hands: `skip`, `redefine`, `axiomatize`, `add`. */
#pragma once

#include "translate/program/program.h"

/* Applies `skip` or `redefine`, or notes that the entity lives elsewhere. True if nothing is left to do. */
bool override_apply(Program *program, Definition *definition);
/* Omits the definition. It still counts as present if the user's Coq may define it. */
void override_skip(Program *program, Definition *definition, const char *reason);
/* Sets the presence of a constructor, field or method whose owner was skipped or redefined. */
void override_member(Program *program, Entity *member);
bool override_axiomatizes(Program *program, const Definition *definition);
/* Appends the sentences of this module's `add` or `add type` edits. */
void override_add(Program *program, EditKind kind);

/* Edits know only Coq names. Makes each name that they introduced stand for the right entity, so that a
 * rewrite or rename can create or remove recursion. */
void override_relink(Program *program);
/* The body that a `redefine` of the class's default gives a lifted method, or NULL. */
Term *override_default(Program *program, const Entity *lifted);
