/* The axioms that pass are consistent together: each opaque type can be `unit`, and each value can be the
 * term that is found for it. */
#include "translate/totality/axioms.h"

#include "translate/program/inhabitant.h"

void axioms_note_inhabited(Program *program, Definition *definition) {
    const Entity *entity = definition->entity;
    const Sentence *sentence = definition->sentence;
    if (definition->unchecked) {
        definition->record.inhabited = false; /* Coq has not checked its value. */
        return;
    }
    if (definition->record.standing != STANDING_AXIOM || !entity || !sentence || definition->from_edit ||
        sentence->functions.count != 1 || sentence->functions.items[0].body) {
        return;
    }
    const Means means = {.postulates = true, .quantifies = true};
    definition->record.inhabited =
        definition->record.role == ROLE_TYPE ||
        (!entity->coq.custom && entity->type && inhabitant_find(program, entity->type, &means).term);
}
