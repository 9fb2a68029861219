/* chain.h: terms that are tried in turn. Each but the first is named `j_N__`, for the one before it. */
#pragma once

#include "translate/lower/steps.h"

typedef struct {
    Var *name; /* NULL if the term is a name itself. */
    Term *term;
    uint32_t uses; /* How often it falls through to the next. */
} Link;

/* The last to be tried comes first. A zeroed one is empty. */
typedef VEC(Link) Chain;

/* Adds the term to be tried before all others, and returns the failure that leads to it. If `indexed`, that
 * will be used in branches that learn an index of `type`. */
Failure chain_prepend(Lowerer *lowerer, Chain *chain, Term *term, uint32_t uses, Type *type, bool indexed);
Term *chain_join(Lowerer *lowerer, Chain chain);
