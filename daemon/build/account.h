/* account.h: from a finished pass to its Outcome, which depends on neither timing nor history of the pass. */
#pragma once

#include "daemon/build/pass.h"

/* Both set the status, diagnostics and modules. */
void account_for_plan(Pass *pass, Outcome *out);
void account_for_run(Pass *pass, Outcome *out);
/* Tells the ledger each module's name and needs. */
void account_to_ledger(Pass *pass);
