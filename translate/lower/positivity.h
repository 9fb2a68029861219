/* positivity.h: Coq accepts a recursive type only if it occurs strictly positively in its own constructors.
 */
#pragma once

#include "translate/program/program.h"

/* Why Coq would refuse `type` as one of the mutually recursive `group`, as a clause; or NULL. */
const char *positivity_obstacle(Program *program, const Set *group, const Entity *type);
