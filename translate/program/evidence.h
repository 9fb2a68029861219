/* evidence.h: the instances that Coq will have to find for a term. */
#pragma once

#include "translate/entities/instance.h"
#include "translate/program/program.h"

typedef struct Evidences {
    VEC(Evidence) list;
} Evidences;

/* Appends every instance that `constraint` needs, with those of superclasses and contexts. */
void evidence_collect(Program *program, Type *constraint, Evidences *out);
/* The same for a name, or for a dictionary that is passed as a cast hole. Nothing for any other term. */
Evidences evidence_of_term(Program *program, const Term *term);
/* The same for the superclasses of one of this module's instances. */
Evidences evidence_of_superclasses(Program *program, const Entity *instance);
/* The constraint, if `term` is a dictionary that is passed as a cast hole. */
Type *evidence_hole(const Term *term);
