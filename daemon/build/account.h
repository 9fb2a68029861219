/* account.h: from a finished attempt to its Outcome, which depends on neither timing nor history of the
 * attempt. */
#pragma once

#include "daemon/build/attempt.h"

/* Both set the status, diagnostics and modules. */
void account_for_plan(Attempt *attempt, Outcome *out);
void account_for_run(Attempt *attempt, Outcome *out);
/* Tells the ledger each module's name and needs. */
void account_to_ledger(Attempt *attempt);
