#include "support/name.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#define XXH_INLINE_ALL
#include <xxhash.h>

enum { FIRST_CAPACITY = 1024, LARGE_CAPACITY = 1 << 16, USUAL_LENGTH = 128 };

struct NameTable {
    Arena *arena;
    Name *slots;
    size_t count, capacity;
};

NameTable *name_table_new(Arena *arena) {
    return NEW(arena, NameTable, .arena = arena, .slots = NEW_ARRAY(arena, Name, FIRST_CAPACITY),
               .capacity = FIRST_CAPACITY);
}

static void grow(NameTable *table) {
    size_t capacity = (table->capacity < LARGE_CAPACITY ? 4 : 2) * table->capacity;
    Name *slots = NEW_ARRAY(table->arena, Name, capacity);
    for (size_t i = 0; i < table->capacity; i++) {
        Name name = table->slots[i];
        if (name) {
            size_t slot = name->hash & (capacity - 1);
            while (slots[slot]) {
                slot = (slot + 1) & (capacity - 1);
            }
            slots[slot] = name;
        }
    }
    arena_release(table->arena, table->slots, table->capacity * sizeof(Name));
    table->slots = slots;
    table->capacity = capacity;
}

/* The slot that holds the text, or else the free one where it belongs. */
static inline Name *find_slot(const NameTable *table, Bytes text, uint32_t hash) {
    size_t slot = hash & (table->capacity - 1);
    for (; table->slots[slot]; slot = (slot + 1) & (table->capacity - 1)) {
        Name name = table->slots[slot];
        if (name->hash == hash && bytes_equal((Bytes){name->text, name->length}, text)) {
            break;
        }
    }
    return &table->slots[slot];
}

Name name_find(const NameTable *table, Bytes text) {
    return *find_slot(table, text, (uint32_t)XXH3_64bits(text.data, text.size));
}

Name name_intern(NameTable *table, Bytes text) {
    if (2 * table->count >= table->capacity) {
        grow(table);
    }
    uint32_t hash = (uint32_t)XXH3_64bits(text.data, text.size);
    Name *slot = find_slot(table, text, hash);
    if (*slot) {
        return *slot;
    }
    NameData *name = arena_reserve(table->arena, sizeof *name + text.size + 1);
    name->text[text.size] = '\0';
    name->hash = hash;
    name->length = (uint32_t)text.size;
    if (text.size) {
        memcpy(name->text, text.data, text.size);
    }
    table->count++;
    *slot = name;
    return name;
}

Name name_format(NameTable *table, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    char usual[USUAL_LENGTH];
    const int length = vsnprintf(usual, sizeof usual, format, arguments);
    va_end(arguments);
    if (length >= 0 && length < USUAL_LENGTH) {
        return name_intern(table, (Bytes){usual, (size_t)length});
    }
    va_start(arguments, format);
    const char *text = arena_vformat(table->arena, format, arguments);
    va_end(arguments);
    return name_of(table, text);
}

int name_compare(Name left, Name right) {
    if (!left || !right) {
        return (left != NULL) - (right != NULL);
    }
    return strcmp(left->text, right->text);
}

bool names_contain(Names names, Name name) {
    EACH (each, names) {
        if (*each == name) {
            return true;
        }
    }
    return false;
}

static int compare_slots(const void *left, const void *right) {
    return name_compare(*(const Name *)left, *(const Name *)right);
}

void names_sort(Names names) {
    if (names.count) {
        qsort(names.items, names.count, sizeof(Name), compare_slots);
    }
}
