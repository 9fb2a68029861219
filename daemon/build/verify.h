/* verify.h: the last step of `--verify`, which has coqchk check every library that was built. */
#pragma once

#include "daemon/build/run.h"

void verify_libraries(Run *run);
