/* defaults.h: gives partial functions the `Default` constraints that they need, and passes them on. */
#pragma once

#include "translate/program/program.h"

void defaults_provide(Program *program);
