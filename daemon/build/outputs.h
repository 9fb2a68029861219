/* outputs.h: the files under `_hs2coq`. Each appears whole or not at all. */
#pragma once

#include "daemon/build/pass.h"

/* Makes the folder, which ignores itself in git. Reports a failure. */
bool outputs_prepare(Pass *pass);
File *outputs_file(Pass *pass, const Module *module, Name coq_name, const char *extension);
/* The module's hand-written or generated Coq file. */
File *outputs_text_of(Pass *pass, const Module *module);

/* These two report a failure. New text removes the `.vo` of the old. */
bool outputs_write_text(Pass *pass, Module *module, Bytes text);
bool outputs_write_object(Pass *pass, Module *module, Bytes object);
/* Reports errno, once in a pass: a full disk would otherwise fail every module alike. */
void outputs_report_failure(Pass *pass, const char *path);

/* Removes what no module accounts for, and what belongs to a step that has failed, since a leftover `.vo`
 * would keep the build green. With `tight`, also what belongs to library modules that nothing wanted. */
void outputs_sweep(Pass *pass, bool tight);
