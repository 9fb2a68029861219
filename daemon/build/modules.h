/* modules.h: finding the modules of an attempt by name, and their files. */
#pragma once

#include "daemon/build/attempt.h"

/* What `name` means to `asker`, or NULL. */
Module *modules_find(const Attempt *attempt, const Module *asker, Name name);
/* The same for any thread, once `modules_prepare_directory` has run. */
Module *modules_look_up(const Attempt *attempt, const Module *asker, const char *name);
void modules_prepare_directory(Attempt *attempt);
Space *module_space(Attempt *attempt, const Module *module);

/* Its Haskell source if it has one. */
const Unit *module_unit(const Module *module);
bool module_is_own(const Attempt *attempt, const Module *module);
/* Whether a build that names no modules is for it. */
bool module_is_member(const Attempt *attempt, const Module *module);
/* A place in a unit's file, for messages. */
Span module_span(Attempt *attempt, const Unit *unit, uint32_t line, uint32_t column);
/* What coqc is given for it. A base module sees nothing of the project, since others will share the result.
 */
const CoqOptions *module_options(const Attempt *attempt, const Module *module);
Setting *module_setting(Attempt *attempt, const Module *module);

/* These two are for a module that has a Coq name. */
File *module_output(Attempt *attempt, const Module *module, const char *extension);
/* Its hand-written or generated Coq file. */
File *module_text(Attempt *attempt, const Module *module);
