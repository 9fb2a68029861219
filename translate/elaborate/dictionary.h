/* dictionary.h: the evidence that Haskell chooses for a constraint.
 *
 * A constraint is met by the innermost given of that very type, and failing that by the most specific
 * instance. In Coq a class takes its superclasses as parameters, so a dictionary's own type names theirs.
 * They need evidence of their own only where the model doubts that Coq goes by that. */
#pragma once

#include "translate/program/evidence.h"

/* Anonymous givens that are bound together, and so can only be named together. */
typedef struct {
    Binders *binders; /* Their generalising binders, */
    Pattern *pattern; /* or the constructor that holds them. */
    VEC(struct Given *) members;
} GivenGroup;

/* A dictionary in scope. The innermost one stands for the scope. */
typedef struct Given Given;
struct Given {
    Given *outer;
    Type *constraint;
    const Entity *class; /* NULL if the constraint has none at its head. */
    Var **var;           /* Where its variable is, or is to be put. NULL while its group is anonymous. */
    GivenGroup *group;   /* Or NULL. */
};

typedef struct Dictionary Dictionary;
typedef VEC(Dictionary *) Dictionaries;

/* With no `given`, `instance` or `binders`, the types are too little known, or the user's Coq provides it. */
struct Dictionary {
    Type *constraint;
    Given *scope;
    Given *given;
    Entity *instance;
    const Needs *needs;   /* With `instance`: the same for all constraints of this shape. */
    Types type_arguments; /* One for each variable of the instance, or of a quantified given. */
    Dictionaries context; /* One for each constraint of either that Coq sees. */
    /* For a quantified constraint: its variables and premises. `context` is then its conclusion. */
    Binders binders;
    bool implied; /* Unless it is written, the explicit rendering leaves it out too. */
    /* Set by the model: */
    Dictionaries superclasses; /* If it is written: all of them, in the order in which Coq takes them. */
    bool written;              /* Coq would not find it. */
    bool typed;                /* All its type arguments are written. */
    const bool *visible; /* For each type argument, whether Coq finds it once it is told the instance. */
};

/* One for each constraint of `context` that Coq sees, with `arguments` for `vars`. */
Dictionaries dictionaries_find(Program *program, Arena *arena, Given *scope, Types context, TypeVars vars,
                               Types arguments);
/* As `Eq [a]` from `Eq a` reads: `Eq_list (given Eq a)`. */
void dictionary_show(Buffer *out, const Dictionary *dictionary);
