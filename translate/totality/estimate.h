/* estimate.h: the range of a number in a definition, from its form and from the tests that lead to it.
 *
 * Each question is answered on demand and within a fixed number of steps. When they run out, the answer is
 * the whole type. Arithmetic on Int and Word is taken not to overflow, unless it is certain to. */
#pragma once

#include "translate/totality/flow.h"

typedef struct {
    const Actual *operand;
    Estimate estimate;
} Assumption;

/* For one definition. It starts zeroed, but for the table and arena of `flow`, and `givens`. */
typedef struct {
    Flow flow;
    Premises *givens; /* Where the question is asked. */
    int32_t steps;
    uint32_t queries;
    uint32_t constant_depth;
    VEC(Assumption) assumptions; /* About the arguments of recursive locals. */
} Estimator;

/* A type, as far as estimates care. */
typedef struct {
    Type *type;
    NumberType number;
    const DictionaryForm *variable; /* If it is a type variable. */
    bool whole;
} Domain;

/* ESTIMATE_COUNT estimates for the call that `name` is the head of. The flow must have been read. */
Estimate *estimate_call(Estimator *estimator, Term *name);
/* The value of a definition of a number type, or NULL. It needs no flow. */
const Estimate *estimate_constant(Estimator *estimator, Entity *entity);
/* Whether `call`, an operation on Int or Word, overflows for certain or is of a kind that readily does: a
 * power, or a product with a constant of more than 32 bits. It needs no flow. */
bool estimate_overflows(Estimator *estimator, Term *call);

/* For guards.c. */
Estimate estimate_term(Estimator *estimator, Term *term, Path *path, const Domain *domain);
/* Whether the head of `call` does what its name says in that domain. */
bool estimate_trusts(Estimator *estimator, Term *call, const Domain *domain);
/* `estimate`, made to rest on whatever `other` rests on. */
Estimate estimate_relying(Estimate estimate, Estimate other);
