/* survey.h: the theorems of a build, for `theorems` and `--proved`. */
#pragma once

#include "daemon/build/run.h"
#include "daemon/build/trust.h"

/* Asks Coq about the project's compiled modules. `trust` may be empty unless the request is for the list. */
void survey_theorems(Run *run, const Trust *trust, Outcome *out);
/* Counts the admitted proofs without Coq, and warns of them unless the request goes into them. */
void survey_admissions(Attempt *attempt, Outcome *out);
