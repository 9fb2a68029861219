/* account.h: from a finished pass to its Outcome, which depends on neither timing nor history of the pass. */
#pragma once

#include "daemon/build/pass.h"

/* Sets the status, diagnostics and modules. */
void account_for(Pass *pass, Outcome *out);
/* Tells the ledger each module's name and needs. */
void account_to_ledger(Pass *pass);
