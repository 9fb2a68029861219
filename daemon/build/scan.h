/* scan.h: reading a Haskell module's name and imports. A module that cannot be scanned is marked broken. */
#pragma once

#include "daemon/build/attempt.h"

/* Scans them all, on threads. Nothing else may be running. */
void scan_all(Attempt *attempt, Modules modules);
/* True if the module is scanned. Otherwise a task has started, and queues the translation when it ends. */
bool scan_one(Attempt *attempt, Module *module);
