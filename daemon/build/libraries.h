/* libraries.h: fits the libraries that we ship to a project that has modules of the same names.
 *
 * Coq loads one library of a name, and the project's wins. A module of ours that needs the loser is then
 * either translated against the winner, as a package's module would be, or withdrawn. The first is for a
 * library that uses another through its public interface, as mtl does transformers, when the project has the
 * real one. */
#pragma once

#include "daemon/build/attempt.h"

/* Call it once every module has its name. */
void libraries_fit(Attempt *attempt);
