/* strategy.h: chooses how an instance is derived, as GHC does, and writes its methods. */
#pragma once

#include "translate/derive/request.h"

/* `via` is the type of DERIVE_VIA. */
void derive_methods(Request *request, DeriveStrategy strategy, Type *via, Extensions extensions);
/* Records the instance that it will hand its methods on to, if any. Call it for all requests first. */
void derive_note_forwarding(Request *request, DeriveStrategy strategy, Type *via, Extensions extensions);
