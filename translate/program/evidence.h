/* evidence.h: the instances that Coq will have to find for a term. */
#pragma once

#include "translate/entities/instance.h"
#include "translate/program/program.h"

/* Constraints, up to synonyms and the names of type variables. There is one Needs for each such list, so a
 * pass can keep what it works out for one. Ask only once lowering has settled which classes Coq has. */
typedef struct Needs {
    Types constraints;  /* Without synonyms, and over variables of their own. */
    Entities instances; /* All that they take, with those of superclasses and contexts. */
    Entity *first;      /* The instance of the first constraint, or NULL. */
} Needs;

/* Of a name, or of a dictionary that is passed as a cast hole. NULL if there are none, as for other terms. */
const Needs *evidence_needs(Program *program, const Term *term);
const Needs *evidence_constraint_needs(Program *program, Type *constraint);
/* Of the superclasses of one of this module's instances, or NULL. */
const Needs *evidence_superclass_needs(Program *program, const Entity *instance);

static inline Entities needs_instances(const Needs *needs) {
    return needs ? needs->instances : (Entities){0};
}

typedef VEC(Evidence) Evidences;

/* The instances that these very constraints take, with their type arguments. It is much slower. */
Evidences evidence_collect(Program *program, Types constraints);
/* The constraints of a name or a cast hole, as they are written. */
Types evidence_constraints(Program *program, const Term *term);

/* The constraint, if `term` is a dictionary that is passed as a cast hole. */
static inline Type *evidence_hole(const Term *term) {
    bool hole = term->kind == TERM_CAST && term->as.cast.term->kind == TERM_HOLE &&
                term->as.cast.type->kind == TERM_TYPE;
    return hole ? term->as.cast.type->as.type : NULL;
}

/* The constraint, if `type` stands for one. It may be NULL. */
Type *evidence_constraint(Program *program, const Term *type);
/* The constraint, if the binder is for a dictionary. */
Type *evidence_binder(Program *program, const Binder *binder);
