/* trust.h: `audit`, `--total` and `--verify`: what the built definitions really rest on. */
#pragma once

#include "daemon/build/pass.h"

/* Audits all translated modules. Lists findings in `out`, or for `--total` reports errors. */
void trust_audit(Pass *pass, Outcome *out);
/* Has coqchk check every library that was built. */
void trust_verify(Pass *pass);
