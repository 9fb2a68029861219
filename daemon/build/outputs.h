/* outputs.h: the files under `_hs2coq`. Each appears whole or not at all. */
#pragma once

#include "daemon/build/run.h"

/* Makes the folder, which ignores itself in git. Reports a failure. */
bool outputs_prepare(Run *run);

/* These two report a failure. New text removes the `.vo` of the old. */
bool outputs_write_text(Run *run, Module *module, Bytes text);
bool outputs_write_object(Run *run, Module *module, Bytes object);
void outputs_remove_object(Run *run, Module *module);
/* Reports errno, once in an attempt: a full disk would otherwise fail every module alike. */
void outputs_report_failure(Run *run, const char *path);

/* Removes what no module accounts for, and what belongs to a step that has failed, since a leftover `.vo`
 * would keep the build green. With `tight`, also what belongs to library modules that nothing wanted. */
void outputs_sweep(Run *run, bool tight);
