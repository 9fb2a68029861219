/* steps.h: the tests and bindings that stand between a match and its right-hand side.
 *
 * Guards, local declarations and whatever Coq's patterns cannot express all become steps. They are made in
 * source order, and wrapped around the body once it is known where failure leads. */
#pragma once

#include "translate/lower/lowerer.h"

typedef enum { STEP_TEST, STEP_MATCH, STEP_LET, STEP_LETREC } StepKind;

typedef struct {
    StepKind kind;
    Term *term;             /* TEST: the condition. MATCH: the scrutinee. */
    Pattern *pattern;       /* MATCH */
    Type *scrutinee_type;   /* MATCH on a type with indices */
    const Refined *refined; /* MATCH: what was known before it. */
    bool lazy;              /* MATCH: an irrefutable pattern binding, which must not force its value. */
    Functions functions;    /* LET has one. */
} Step;
typedef VEC(Step) Steps;

/* Where a failed match goes: a name, which is copied for each use. */
typedef struct {
    Term *name;
    Type *type; /* Of the whole match. */
    uint32_t uses;
} Failure;

/* Leads to `patternFailure`. */
Failure failure_final(Lowerer *lowerer, Type *type, Span span);
/* One use of that. */
Term *failure_now(Lowerer *lowerer, Type *type, Span span);
Term *failure_use(Lowerer *lowerer, Failure *failure);

void steps_add_let(Lowerer *lowerer, Steps *steps, Var *var, Term *value);
/* Consumes `steps`. `failure` may be NULL if they hold only declarations. */
Term *steps_wrap(Lowerer *lowerer, Steps steps, Term *body, Failure *failure);

/* Whether a lazy pattern that cannot fail is matched at once, as hs-to-coq does. That gives the same value,
 * unless the scrutinee is opaque or uses up its fuel. */
bool steps_match_eagerly(const Lowerer *lowerer);
