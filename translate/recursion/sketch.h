/* sketch.h: a call in roughly its Haskell spelling, for messages. */
#pragma once

#include "translate/gallina/syntax.h"

/* Anything but names, applications and integer literals is shown as `...`, as is what is too deep or long. */
const char *call_sketch(Arena *arena, const char *function, const Term *call);
