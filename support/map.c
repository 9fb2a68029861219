#include "support/map.h"

enum { FIRST_CAPACITY = 8, LARGE_CAPACITY = 512 };

static void grow(Arena *arena, RawMap *map) {
    RawMap old = *map;
    map->capacity = old.capacity ? (old.capacity < LARGE_CAPACITY ? 4 : 2) * old.capacity : FIRST_CAPACITY;
    map->slots = NEW_ARRAY(arena, MapSlot, map->capacity);
    for (uint32_t i = 0; i < old.capacity; i++) {
        if (old.slots[i].key) {
            *raw_map_slot(map, old.slots[i].key, old.slots[i].second_key) = old.slots[i];
        }
    }
    arena_release(arena, old.slots, old.capacity * sizeof(MapSlot));
}

/* At two thirds, a search for an absent key still looks at only five slots. */
static bool is_full(const RawMap *map) {
    return 3 * (uint64_t)map->count >= 2 * (uint64_t)map->capacity;
}

void raw_map_put(Arena *arena, RawMap *map, const void *key, const void *second_key, const void *value) {
    if (is_full(map)) {
        grow(arena, map);
    }
    MapSlot *slot = raw_map_slot(map, key, second_key);
    map->count += !slot->key;
    *slot = (MapSlot){key, second_key, value};
}

bool set_add(Arena *arena, Set *set, const void *key) {
    uint32_t before = set->raw.count;
    raw_map_put(arena, &set->raw, key, NULL, key);
    return set->raw.count != before;
}
