/* trust.h: `audit` and `--total`: what the translated definitions really rest on. */
#pragma once

#include "daemon/build/pass.h"

/* Audits all translated modules. Lists findings in `out`, or for `--total` reports errors. */
void trust_audit(Pass *pass, Outcome *out);
