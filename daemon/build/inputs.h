/* inputs.h: what the translation of a module is given, as facts to key on. */
#pragma once

#include "daemon/build/pass.h"
#include "daemon/build/unit_inputs.h"

Inputs inputs_of(Pass *pass, const Module *module);
/* Overwrites `facts`, and returns its bytes. */
Bytes inputs_facts(Pass *pass, const Module *module, const Inputs *inputs, Buffer *facts);
/* Of those facts. */
Digest inputs_digest(Pass *pass, const Module *module);
