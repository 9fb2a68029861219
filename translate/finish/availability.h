/* availability.h: the one place that decides whether Coq can be given a definition that has been lowered.
 *
 * A definition becomes an axiom if it needs a name or an instance that Coq will not have, a constraint that
 * only a missing class could provide, a type that only missing code determines, or a lower universe for a
 * type of another module. If its own type cannot be stated it is skipped, which may cost its users in turn.
 * Where the user's own Coq has a say in a definition, what we do not know of it is left to Coq. */
#pragma once

#include "translate/program/program.h"

void availability_enforce(Program *program);
/* For a later pass that finds that the definition needs a type that we do not know. */
void availability_lacks_type(Program *program, Definition *definition, const char *reason);
