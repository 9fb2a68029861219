/* untie.h: Coq has no recursive instances, so none may be used by what it depends on. */
#pragma once

#include "translate/recursion/resolver.h"

/* Afterwards no instance is part of a cycle: its uses there call lifted methods, or are axioms. */
void untie_instances(Resolver *resolver);
