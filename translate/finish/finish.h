/* finish.h: takes definitions whose recursion is resolved to Gallina that can be printed. */
#pragma once

#include "translate/program/program.h"

void finish_definitions(Program *program);
