/* availability.h: a definition that needs what Coq will not have becomes an axiom, or is skipped. */
#pragma once

#include "translate/program/program.h"

void availability_enforce(Program *program);
