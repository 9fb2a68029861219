/* verify.h: the last step of `--verify`, which has coqchk check every library that was built. */
#pragma once

#include "daemon/build/attempt.h"

void verify_libraries(Attempt *attempt);
