/* machine.h: lazy evaluation over sizes, for the guard checker. It tells whether a term reduces to a
 * subterm of the decreasing argument, or to a constructor. */
#pragma once

#include "translate/recursion/resolver.h"

/* A redex that the checker has passed without reducing it. */
typedef struct {
    uint32_t depth;
    const Term *needed_by; /* A recursive call that can only be judged once it is reduced, or NULL. */
} Redex;

typedef enum {
    SIZE_UNRELATED,
    SIZE_SAME,    /* No larger than the decreasing argument. */
    SIZE_SMALLER, /* A strict subterm of it. */
    SIZE_PENDING, /* Bound inside `redex`. */
    SIZE_DEAD,    /* Bound by a branch that is not taken. */
    SIZE_CONSTRUCTED,
} Size;

typedef struct Thunk Thunk;
typedef struct Stack Stack;
struct Stack { /* The arguments of a head, the first on top. NULL is empty. */
    Thunk *top;
    const Stack *rest;
};

typedef struct {
    Size size;
    const Tree *tree;        /* SAME, SMALLER */
    Redex *redex;            /* PENDING */
    const Term *constructor; /* CONSTRUCTED */
    const Stack *fields;
} Value;

typedef struct Local Local;
typedef struct {
    const Local *locals;
    TypeVars variables;
    Types types;
    Term *gate; /* The call in this module through which imported code was entered, or NULL. */
} Scope;

struct Thunk {
    Binders binders; /* Those of a `let`. */
    Term *term;      /* NULL if only its value is known. */
    Scope scope;
    const Term *open_call; /* A recursive call in it that must be judged at each use, or NULL. */
    Indices hoisted; /* Of a `fix` by its own name: the arguments that are taken to be bound outside it. */
    bool evaluated;
    Value value;
};

Thunk *thunk_new(Resolver *resolver, Term *term, Scope scope);
Thunk *thunk_of(Resolver *resolver, Value value);
const Stack *stack_push(Resolver *resolver, Thunk *top, const Stack *rest);

Scope scope_bind(Resolver *resolver, Scope scope, const Var *var, Thunk *thunk);
/* Also finds the `let`s around the function that is being checked. NULL for any other variable. */
Thunk *scope_find(Resolver *resolver, Scope scope, const Var *var);

/* A term to go on with. */
typedef struct {
    Binders binders;
    Term *term; /* NULL if there is none. */
    Scope scope;
} Entry;

/* What a reference to a thunk, from `scope`, stands for. */
Entry machine_enter(Resolver *resolver, const Thunk *thunk, const Term *reference, Scope scope);
/* The definition of the GLOBAL at the head of `call`. Another module's is read only if `imports`, or if it is
 * of a library that we ship. */
Entry machine_unfold(Resolver *resolver, Term *call, Scope scope, bool imports);

/* What matching one row of patterns showed. */
typedef struct {
    Scope scope;
    bool stuck, dead;
    const Term *open_call; /* In something that had to be taken apart, and could not be. */
} Row;
/* `subjects` has a thunk for each scrutinee of `match`. */
Row machine_match(Resolver *resolver, const Term *match, const Branch *branch, Thunk *const *subjects,
                  Scope scope);

bool term_is_constructor(const Term *term);
Value machine_force(Resolver *resolver, Thunk *thunk);
