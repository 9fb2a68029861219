#include "support/numbering.h"

enum { FIRST_CAPACITY = 128 };

static void grow(Numbering *numbering) {
    const Numbering old = *numbering;
    numbering->capacity = old.capacity ? 4 * old.capacity : FIRST_CAPACITY;
    numbering->slots = NEW_ARRAY(numbering->arena, Numbered, numbering->capacity);
    for (uint32_t i = 0; i < old.capacity; i++) {
        if (old.slots[i].thing) {
            *numbering_slot(numbering, old.slots[i].thing) = old.slots[i];
        }
    }
}

void numbering_add(Numbering *numbering, const void *thing, uint32_t number) {
    if (2 * (uint64_t)numbering->count >= numbering->capacity) {
        grow(numbering);
    }
    numbering->count++;
    *numbering_slot(numbering, thing) = (Numbered){thing, number};
}
