/* instance.h: instances, with each method lifted out as a definition of its own. */
#pragma once

#include "translate/program/program.h"

void instance_lower(Program *program, const Module *module, const Decl *decl);
