/* trust.h: `audit` and `--total`: what the translated definitions really rest on. */
#pragma once

#include "daemon/build/attempt.h"
#include "translate/report/audit.h"

typedef struct {
    Attempt *attempt;
    Records records;
    Modules owners;            /* Of each record. */
    uint32_t translated_count; /* The records after these are of hand-written files. */
    const Verdict *verdicts;
} Trust;

/* Audits all translated modules. Lists findings in `out`, or for `--total` reports errors. */
Trust trust_audit(Attempt *attempt, Outcome *out);
