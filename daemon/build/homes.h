/* homes.h: modules of one name in parts of the project that have nothing to do with each other.
 *
 * A home is a package, a component of one, or a source folder that no package covers. Where several homes
 * define a name and nothing imports any of them from outside, no translation can meet two such modules. So
 * each becomes a Coq library under its home's path, and within the home an import still means it. */
#pragma once

#include "daemon/build/attempt.h"

/* Renames those of `modules` that need it. They have the names in their headers, and are not yet in the
 * catalog. `programs` only import. */
void homes_separate(Attempt *attempt, Modules modules, Modules programs);
/* The name in the catalog of what `asker` imports as `name`, or NULL if that is the same. For any thread. */
Name homes_resolve(const Module *asker, const char *name);
