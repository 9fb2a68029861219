/* inhabitant.h: looks for a term of a given type, where Coq's own search for a `Default` would find none. */
#pragma once

#include "translate/program/program.h"

/* A term of an opaque type, for which the caller must write an axiom's name. */
typedef struct {
    Term *term;
    Entity *type;
} Postulate;

typedef struct {
    Types givens;
    Vars values;        /* In scope. */
    TypeVars defaulted; /* A type over these may be asked to have a Default. */
    bool postulates;    /* An opaque type may be taken to have a value: Coq knows nothing against that. */
    bool quantifies;    /* Only the answer matters, so quantifiers and classes are opened without a term. */
} Means;

typedef struct {
    Term *term;    /* NULL if none was found. That proves nothing: the search is bounded. */
    bool by_class; /* The term is `default`, and Coq finds the instance. */
    Types demands; /* The Defaults that it needs. */
    VEC(Postulate) postulates;
} Inhabitant;

Inhabitant inhabitant_find(Program *program, Type *type, const Means *means);
