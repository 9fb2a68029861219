/* resolver.h: what the parts of the recursion pass share. */
#pragma once

#include "translate/recursion/dependencies.h"
#include "translate/recursion/subterm.h"
#include "translate/recursion/unfoldings.h"

typedef struct {
    Program *program;
    Arena *arena;
    Arena
        *notes; /* For what is no part of a term, while one cluster is resolved: `bound` and `owners` too. */
    Arena *scratch; /* For the machine, while one function is checked. */
    Dependencies *dependencies;
    Unfoldings *unfoldings;
    Trees *trees;
    Set modelled;       /* The entities that models.c has been asked about, */
    MAP(Term *) models; /* and the models of those that have one. */

    MAP(Function *) bound;    /* What each `let` that has been resolved binds its Var to. */
    MAP(Definition *) owners; /* For the Vars that stand for top-level definitions while they are resolved. */
    Definition *current;      /* The one whose locals are being resolved. */
    Set may_stall;  /* Definitions that hold a copy of a program's code other than an advancing reader. */
    Set abandoned;  /* Definitions. */
    int64_t effort; /* The steps that remain for the present search. */
} Resolver;

/* The definition that a member of a recursive group is, or is local to. */
Definition *resolver_owner(const Resolver *resolver, const Function *function);
/* A Var for one more binding beside `member`. At the top level it has a new, empty definition. */
Var *resolver_add_member(Resolver *resolver, const Function *member, const char *suffix);
/* False for a definition whose Coq text is not ours, so that nothing is to be said of it. */
bool resolver_is_printed(const Resolver *resolver, const Definition *definition);
/* Makes it an axiom, once. */
void resolver_abandon(Resolver *resolver, Definition *definition, Span at, const char *reason);
/* As the Haskell spells it. */
const char *resolver_function_name(const Resolver *resolver, const Function *function);
/* The start of an edit about it: `termination M.f` or `in M.f termination go`. It is in `notes`. */
const char *resolver_edit_text(const Resolver *resolver, const Function *function, const char *edit);
/* The user's edit of that kind for a member of a recursive group, or NULL. */
const Edit *resolver_edit(const Resolver *resolver, const Function *function, EditKind kind);
