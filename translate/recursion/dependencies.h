/* dependencies.h: which definitions of a module need which, by name or through instance search. */
#pragma once

#include "translate/program/program.h"

typedef struct Dependencies Dependencies;

/* It and its results live in `arena`. */
Dependencies *dependencies_new(Program *program, Arena *arena);

/* The definition of this module that a GLOBAL names, or NULL. */
Definition *dependencies_target(const Dependencies *dependencies, const Term *name);
/* The instances of this module that Coq must find for a name or a dictionary hole, superclasses included. */
Entities dependencies_instances(Dependencies *dependencies, const Term *name);

typedef struct {
    Definitions members; /* In the order given. */
    bool cyclic;
} Cluster;
typedef VEC(Cluster) Clusters;

/* The strongly connected components of `definitions` as they are now, each after those that it needs.
 * What a user wrote in an edit needs nothing, since no pass could change it. */
Clusters dependencies_clusters(Dependencies *dependencies, Definitions definitions);

/* Call it when the body of a definition changes, since what each needs is remembered. */
void dependencies_forget(Dependencies *dependencies, const Definition *definition);
