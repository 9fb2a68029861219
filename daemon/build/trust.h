/* trust.h: `audit` and `--total`: what the translated definitions really rest on. */
#pragma once

#include "daemon/build/attempt.h"

/* Audits all translated modules. Lists findings in `out`, or for `--total` reports errors. */
void trust_audit(Attempt *attempt, Outcome *out);
