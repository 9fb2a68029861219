/* suggest.h: the "did you mean" of a message. */
#pragma once

#include "support/name.h"

/* A suggestion reads every candidate, so past this many messages callers make none. */
enum { SUGGESTION_LIMIT = 50 };

/* The candidate that takes the fewest edits (inserting, dropping, changing or swapping characters) to
 * become `wanted`, or NULL if none is near enough to be a slip. Of equals, the first in byte order. */
Name suggest_closest(Name wanted, Names candidates);
