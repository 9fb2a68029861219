/* fundep.h: solves metas by functional dependencies. */
#pragma once

#include "translate/types/checker.h"

/* The wanted constraints of one round, by dependency and by the head of its first determining type. */
typedef struct {
    MAP(Types *) seen;
} FundepTable;

/* Compares a class constraint, and its superclasses, with the givens, the instances and `table`, to
 * which it is added. */
void fundep_improve(Checker *checker, FundepTable *table, Wanted *wanted);
