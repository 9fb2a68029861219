/* sources.h: the files that a module is made from, as far as is known without building it. */
#pragma once

#include "daemon/build/attempt.h"

/* Its source, edits, headers and scripts, but no library. */
Files sources_of(Attempt *attempt, const Module *module);
