/* dispatch.h: gives each call of a shared method (see choice.h) the definition that Haskell runs.
 *
 * A call at a known instance names that definition. A function that would make such a call through a
 * dictionary is copied into its caller, at the caller's types. Where neither works, the caller gets a warning
 * and is not total. */
#pragma once

#include "translate/program/program.h"

/* Rewrites the definitions that reach_analyse listed. */
void dispatch_calls(Program *program);
