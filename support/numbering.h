/* numbering.h: gives pointers the numbers of a format that writes each thing once. */
#pragma once

#include "support/arena.h"

#include <stdint.h>

typedef struct {
    const void *thing;
    uint32_t number;
} Numbered;

/* Start one as `Numbering numbering = {.arena = arena};`. It is for a scratch arena, and so starts large. */
typedef struct {
    Arena *arena;
    Numbered *slots;
    uint32_t count, capacity;
} Numbering;

/* Where the thing is, or belongs. There must be slots. */
static inline Numbered *numbering_slot(const Numbering *numbering, const void *thing) {
    for (uint32_t i = (uint32_t)(((uintptr_t)thing * 0x9E3779B97F4A7C15U) >> 32);; i++) {
        Numbered *slot = &numbering->slots[i & (numbering->capacity - 1)];
        if (!slot->thing || slot->thing == thing) {
            return slot;
        }
    }
}

/* NULL if it has none. `thing` may be NULL. */
static inline const uint32_t *numbering_find(const Numbering *numbering, const void *thing) {
    const Numbered *slot = numbering->count ? numbering_slot(numbering, thing) : NULL;
    return slot && slot->thing ? &slot->number : NULL;
}

void numbering_add(Numbering *numbering, const void *thing, uint32_t number);
