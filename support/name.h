/* name.h: interned strings. Two names from one table are equal exactly when they are the same pointer. */
#pragma once

#include "support/text.h"
#include "support/vec.h"

typedef struct {
    uint32_t hash, length;
    char text[]; /* Ends with a NUL. */
} NameData;

typedef const NameData *Name;
typedef VEC(Name) Names;
typedef struct NameTable NameTable;

/* The table and its names live as long as `arena`. It is for one thread at a time. */
NameTable *name_table_new(Arena *arena);
Name name_intern(NameTable *table, Bytes text);
/* NULL if the text has not been interned. */
Name name_find(const NameTable *table, Bytes text);
Name name_format(NameTable *table, const char *format, ...) __attribute__((format(printf, 2, 3)));

static inline Name name_of(NameTable *table, const char *text) {
    return name_intern(table, bytes_of(text));
}

/* False for a NULL name. */
static inline bool name_is(Name name, const char *text) {
    return name && name->text[0] == text[0] && name->length == strlen(text) &&
           memcmp(name->text, text, strlen(text)) == 0;
}

/* Orders by bytes, which for UTF-8 is by code point. NULL comes first. */
int name_compare(Name left, Name right);
bool names_contain(Names names, Name name);
void names_sort(Names names);
