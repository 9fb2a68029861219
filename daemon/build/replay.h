/* replay.h: a new process learning from the last successful build that there is nothing to do.
 *
 * An attempt is a function of the request, the environment and the files that it looked at. If none has
 * changed, one `stat` of each is enough, and the ledger need not be loaded. A wrapper of coqc is asked again.
 * The daemon does the same from memory. */
#pragma once

#include "daemon/build/attempt.h"

bool replay_find(Engine *engine, const Request *request, Arena *arena, Outcome *out);
/* After an attempt. Does nothing unless a second one would be sure to say the same. */
void replay_record(Engine *engine, const Request *request, const Outcome *outcome);
