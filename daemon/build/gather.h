/* gather.h: from a project's units to the modules of an attempt: which file gets each name, and what is asked
 * for. */
#pragma once

#include "daemon/build/attempt.h"

/* Makes a module of each unit, reading the headers that give their names, and chooses the targets. */
bool gather_modules(Attempt *attempt);
/* Deals with an import that GHC would take for a file that has lost its name to `imported`. */
void gather_check_import(Attempt *attempt, Module *module, const ScannedImport *import,
                         const Module *imported);
