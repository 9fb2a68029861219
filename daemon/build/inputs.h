/* inputs.h: what the translation of a module is given, as facts to key on. */
#pragma once

#include "daemon/build/attempt.h"
#include "daemon/build/unit_inputs.h"

Inputs inputs_of(Attempt *attempt, const Module *module);
/* Overwrites `facts`, and returns its bytes. */
Bytes inputs_facts(Attempt *attempt, const Module *module, const Inputs *inputs, Buffer *facts);
/* Of those facts. */
Digest inputs_digest(Attempt *attempt, const Module *module);
