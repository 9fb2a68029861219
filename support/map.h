/* map.h: typed hash maps in an arena, from the identity of one or two pointers to a pointer.
 *
 * A zeroed map is empty, and a missing key reads as NULL. There is no iteration, so that no output can
 * depend on addresses: keep a vector beside the map where order matters. A copy of a map is dead once the
 * original grows. */
#pragma once

#include "support/arena.h"

#include <stdbool.h>
#include <stdint.h>

typedef struct {
    const void *key, *second_key, *value;
} MapSlot;

typedef struct {
    MapSlot *slots;
    uint32_t count, capacity;
} RawMap;

/* Where the key is, or belongs. The map must have slots. */
static inline MapSlot *raw_map_slot(const RawMap *map, const void *key, const void *second_key) {
    uint64_t hash = ((uintptr_t)key + 31 * (uint64_t)(uintptr_t)second_key) * 0x9E3779B97F4A7C15U;
    for (uint32_t i = (uint32_t)(hash >> 32);; i++) {
        MapSlot *slot = &map->slots[i & (map->capacity - 1)];
        if (!slot->key || (slot->key == key && slot->second_key == second_key)) {
            return slot;
        }
    }
}

static inline void *raw_map_get(const RawMap *map, const void *key, const void *second_key) {
    return map->count ? (void *)raw_map_slot(map, key, second_key)->value : NULL;
}

void raw_map_put(Arena *arena, RawMap *map, const void *key, const void *second_key, const void *value);

/* `Value` is a pointer type. The first key is never NULL; the second may be. */
#define MAP(Value)                                                                                           \
    union {                                                                                                  \
        RawMap raw;                                                                                          \
        Value value_type;                                                                                    \
    }

#define map_get2(map, key, second) ((__typeof__((map)->value_type))raw_map_get(&(map)->raw, key, second))
#define map_put2(arena, map, key, second, value)                                                             \
    raw_map_put(arena, &(map)->raw, key, second, (__typeof__((map)->value_type)){value})
#define map_get(map, key) map_get2(map, key, NULL)
#define map_put(arena, map, key, value) map_put2(arena, map, key, NULL, value)

typedef struct {
    RawMap raw;
} Set;

static inline bool set_has(const Set *set, const void *key) {
    return raw_map_get(&set->raw, key, NULL) != NULL;
}

/* True if the key is new. */
bool set_add(Arena *arena, Set *set, const void *key);
