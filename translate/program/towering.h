/* towering.h: types that lie above the universes of the base library.
 *
 * Coq makes one universe of what `Functor` and `Category` quantify over and of what lists, tuples, `Maybe`
 * and `Either` hold. A constructor that holds an instance of such a class puts its type above that universe,
 * and so every type that has it in a field. Such a type can be passed to functions and kept in the user's own
 * containers, but not put where that universe is expected. */
#pragma once

#include "translate/program/program.h"

/* What is known so far. Start one zeroed, but for the program. */
typedef struct {
    Program *program;
    Set examined;         /* Types and values. */
    MAP(Entity *) causes; /* For those that have one, the type that holds the instance. */
} Towering;

/* The types that hold such an instance, and that the definition puts too low, or within a type that is. */
Entities towering_causes(Towering *towering, const Definition *definition);
/* Why Coq cannot be given the type, if it does that to a type of another module. Or NULL. Turning the check
 * off would not do: Coq would keep the constraint, and then refuse to load the library. */
const char *towering_type_obstacle(Towering *towering, Type *type);
/* The same for a whole definition. */
const char *towering_obstacle(Towering *towering, const Definition *definition);
