/* types.h: a module's data types, synonyms and classes, in dependency order. */
#pragma once

#include "translate/program/program.h"

void types_lower(Program *program);
