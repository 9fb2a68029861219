/* reach.h: the calls of shared methods that a function or instance makes through dictionaries.
 *
 * `notElem` calls the shared `elem`, which is wrong for a caller whose instance has its own. So each entity
 * lists, in `coq.reaches`, what its callers must know. An entry is written as a type, in one of four forms:
 *
 *     method T1 .. Tn    a call whose meaning depends on the entity's type variables
 *     Class T            a dictionary for those variables, put where we cannot follow it: in a constructor,
 *                        or as the argument of a function of higher rank
 *     instance           such a stored dictionary is built from this one
 *     method             a call at a dictionary that was stored
 *
 * The last two hold of all who use the entity, and do harm only where they meet. */
#pragma once

#include "translate/dispatch/choice.h"
#include "translate/gallina/syntax.h"

/* Fills `coq.reaches` for the module's entities and locals, and lists in `program->dispatching` the
 * definitions in which Coq would run a shared method where Haskell runs another. */
void reach_analyse(Program *program);

/* A definition that Coq would not run. */
typedef struct {
    const Entity *method;   /* NULL if there is none. */
    const Entity *instance; /* NULL if it is not known which. */
    bool is_default;
} Loss;

/* What is lost inside the function that `term` names, or inside the instances that it is given. */
Loss reach_loss(Program *program, const Term *term);
/* What is lost in `definition` through stored dictionaries, unless it is in something that it uses. */
Loss reach_stored_loss(Program *program, Definition *definition);
/* Whether `name` is a shared method under its usual name. */
bool term_is_shared(const Term *name);
