#include "support/map.h"

enum { FIRST_CAPACITY = 8 };

struct MapSlot {
    const void *key, *second_key, *value;
};

static MapSlot *find_slot(const RawMap *map, const void *key, const void *second_key) {
    uint64_t hash = ((uintptr_t)key + 31 * (uint64_t)(uintptr_t)second_key) * 0x9E3779B97F4A7C15U;
    for (uint32_t i = (uint32_t)(hash >> 32);; i++) {
        MapSlot *slot = &map->slots[i & (map->capacity - 1)];
        if (!slot->key || (slot->key == key && slot->second_key == second_key)) {
            return slot;
        }
    }
}

void *raw_map_get(const RawMap *map, const void *key, const void *second_key) {
    return map->capacity ? (void *)find_slot(map, key, second_key)->value : NULL;
}

static void grow(Arena *arena, RawMap *map) {
    RawMap old = *map;
    map->capacity = old.capacity ? 2 * old.capacity : FIRST_CAPACITY;
    map->slots = NEW_ARRAY(arena, MapSlot, map->capacity);
    for (uint32_t i = 0; i < old.capacity; i++) {
        if (old.slots[i].key) {
            *find_slot(map, old.slots[i].key, old.slots[i].second_key) = old.slots[i];
        }
    }
}

void raw_map_put(Arena *arena, RawMap *map, const void *key, const void *second_key, const void *value) {
    if (4 * (uint64_t)map->count >= 3 * (uint64_t)map->capacity) {
        grow(arena, map);
    }
    MapSlot *slot = find_slot(map, key, second_key);
    map->count += !slot->key;
    *slot = (MapSlot){key, second_key, value};
}

bool set_has(const Set *set, const void *key) {
    return raw_map_get(&set->raw, key, NULL) != NULL;
}

bool set_add(Arena *arena, Set *set, const void *key) {
    uint32_t before = set->raw.count;
    raw_map_put(arena, &set->raw, key, NULL, key);
    return set->raw.count != before;
}
