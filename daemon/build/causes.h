/* causes.h: a build's warnings about definitions, gathered under their root causes. */
#pragma once

#include "daemon/build/attempt.h"

typedef struct Causes Causes;

/* After the translations. Takes out of the modules' diagnostics those about a package's definitions that the
 * project does not reach. NULL if no warning has a cause. The result lives as long as the attempt. */
Causes *causes_weigh(Attempt *attempt);
/* Fills `out->summary` from `out->diags`. `causes` may be NULL. */
void causes_summarise(Causes *causes, Outcome *out);
