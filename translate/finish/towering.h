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

/* Whether the entity's type mentions such a type. If none does in a definition, the rest need not be asked.
 */
bool towering_is_near(Towering *towering, Entity *entity);
/* The type that holds the instance, if `type` puts it, or one that has it in a field, too low. Or NULL. */
Entity *towering_in_type(Towering *towering, Type *type);
/* The same for the type arguments of a name. */
Entity *towering_in_use(Towering *towering, const Term *name);
