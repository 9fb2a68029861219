/* gradual.h: what to make of the types that missing code leaves unknown in one definition. */
#pragma once

#include "translate/program/program.h"

/* Whether an edit or hand-written Coq has a say in it, so that Coq may know types and instances that we do
 * not. */
bool gradual_is_open(Program *program, Definition *definition);

/* A type that only a missing class mentions is fixed by that class's functional dependency. Where the
 * definition is itself given that constraint, this fills in the name's unknown type arguments from it. */
void gradual_recover_types(Program *program, const Definition *definition, Term *name);
