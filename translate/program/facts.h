/* facts.h: the base library's facts (see entities/facts.h) about a name in a term.
 *
 * A fact holds of a Coq constant. So it follows the name through edits: it does not apply to a function that
 * is renamed away, and it applies to whatever is renamed or rewritten to that constant. */
#pragma once

#include "translate/program/program.h"

/* The entity of the base library that has the facts about `term`, which may be any term; or NULL. */
const Entity *term_fact_holder(Program *program, const Term *term);

static inline const Fact *term_fact(Program *program, const Term *term, FactKind kind) {
    return entity_fact(term_fact_holder(program, term), kind);
}

/* How a function that has facts takes its arguments, by its type. */
typedef struct {
    uint32_t arity;
    uint32_t first_list; /* From here on they are lists, or the container that it returns. */
} ListArguments;
ListArguments list_arguments(Program *program, const Entity *holder);
