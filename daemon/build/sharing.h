/* sharing.h: compiled libraries to and from the remote cache, on threads of their own.
 *
 * Translations are not shared: making one is quicker than fetching it. A transfer owns all that it uses, so
 * it may outlive its attempt. */
#pragma once

#include "daemon/build/run.h"

/* Connects the engine to the remote cache that the project names, if any. */
void sharing_prepare(Attempt *attempt);
/* Warns of what went wrong, once. */
void sharing_conclude(Attempt *attempt);
/* Cancels and awaits all transfers. */
void sharing_disconnect(Engine *engine);

/* True if a download has started, which ends in `compilation_take_download`. */
bool sharing_request(Run *run, Module *module);
/* Uploads the module's current result, if that is allowed and has not been done. */
void sharing_offer(Run *run, Module *module);
void sharing_finish_task(Run *run, Job *job);
