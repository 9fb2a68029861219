/* scan.h: reading a Haskell module's name and imports. A module that cannot be scanned is marked broken. */
#pragma once

#include "daemon/build/pass.h"

/* Scans them all, on threads. Nothing else may be running. */
void scan_all(Pass *pass, Modules modules);
/* True if the module is scanned. Otherwise a task has started, and queues the translation when it ends. */
bool scan_one(Pass *pass, Module *module);
