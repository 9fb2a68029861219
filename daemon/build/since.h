/* since.h: what the changes since a git revision affect, whatever has been built. */
#pragma once

#include "daemon/build/attempt.h"

/* Once the plan is complete: gives each module's `translation` step a reason and a cause, or none. `order`
 * has every module after those that it needs. If none is affected and yet the build may have changed,
 * `*doubt` says why. */
bool since_mark(Attempt *attempt, Modules order, const char **doubt);
