/* verify.h: the end of `--verify`: Coq compares the renderings, and coqchk checks every library that was
 * built. */
#pragma once

#include "daemon/build/run.h"

void verify_libraries(Run *run);
