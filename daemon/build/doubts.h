/* doubts.h: changes that affect no module of today's, and may change the build all the same.
 *
 * Only today's files can be read, so what a changed one used to be is unknown: a program may have been a
 * module, and a link may have led to many. So a change is harmless only if the build does not look there. */
#pragma once

#include "daemon/build/attempt.h"
#include "daemon/build/changes.h"

/* Such as `Old.v was removed`; or NULL if the build of the `wanted` modules cannot have changed. */
const char *doubts_find(Attempt *attempt, Changes *changes, Modules wanted);
