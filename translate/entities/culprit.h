/* culprit.h: from the reason why a definition is lost to the entity that is to blame, and its root cause.
 *
 * Reasons pass from pass to pass as plain text. One is known here by its address, so text that is made from
 * a reason keeps the culprit only through `culprit_restate`. */
#pragma once

#include "translate/entities/world.h"

/* Returns `reason`, which must live as long as the world. */
const char *culprit_note(World *world, const char *reason, const Entity *culprit);
/* The same, where any missing import may be to blame. */
const char *culprit_note_imports(World *world, const char *reason);
/* `opening`, then `reason`, with the same culprit. */
const char *culprit_restate(World *world, const char *opening, const char *reason);
/* The cause that is a name which the base library lacks. `module` may be NULL. */
Cause culprit_lacking(World *world, Namespace space, Name module, Name name);
/* A reason without a culprit is its own cause. */
Cause culprit_cause(World *world, const char *reason);
