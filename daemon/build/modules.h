/* modules.h: finding the modules of a pass by name, and their files. */
#pragma once

#include "daemon/build/pass.h"

/* What `name` means to `asker`, or NULL. */
Module *modules_find(const Pass *pass, const Module *asker, Name name);
/* The same for any thread, once `modules_prepare_directory` has run. */
Module *modules_look_up(const Pass *pass, const Module *asker, const char *name);
void modules_prepare_directory(Pass *pass);
Space *module_space(Pass *pass, const Module *module);

/* Its Haskell source if it has one. */
const Unit *module_unit(const Module *module);
bool module_is_own(const Pass *pass, const Module *module);
/* A place in a unit's file, for messages. */
Span module_span(Pass *pass, const Unit *unit, uint32_t line, uint32_t column);

/* These two are for a module that has a Coq name. */
File *module_output(Pass *pass, const Module *module, const char *extension);
/* Its hand-written or generated Coq file. */
File *module_text(Pass *pass, const Module *module);
