/* caveats.h: the Haskell definitions in a theorem's statement that are not total. */
#pragma once

#include "daemon/build/trust.h"
#include "daemon/theorems/inquiry.h"
#include "daemon/theorems/theorem.h"

/* The definitions that are not total, by name. It lives as long as the attempt. */
typedef struct CaveatIndex CaveatIndex;

CaveatIndex *caveats_index(const Trust *trust);
/* By name, in `arena`. A hand-written definition in the statement stands for the Haskell that it uses. */
Caveats caveats_find(CaveatIndex *index, const Module *module, const Finding *finding, Arena *arena);
