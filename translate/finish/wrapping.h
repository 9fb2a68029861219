/* wrapping.h: Word's `fromInteger` has hs-to-coq's shape, which takes a negative number to 0. Haskell wraps
 * it around, and so does the `fromIntegral` that this step puts where the result is known to be a Word. */
#pragma once

#include "translate/program/program.h"

void wrapping_convert(Program *program);
