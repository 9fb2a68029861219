/* export.h: names as modules pass them on. They refer to entities by key, so that importing a name costs
 * nothing until it is used. */
#pragma once

#include "translate/entities/entity.h"

typedef struct {
    Name module, name;
    Namespace space;
    bool missing;
} EntityKey;

EntityKey entity_key(const Entity *entity);
bool entity_key_equal(EntityKey left, EntityKey right);

typedef struct {
    Name name; /* As written. */
    EntityKey key;
    EntityKey parent; /* The T of a `T(..)` that includes it. Its name is NULL if there is none. */
    bool is_field;
    bool no_selector; /* A field that only record syntax can name. */
    bool optional;    /* Only some versions of the library export it. Any other meaning of its name wins. */
} Export;
typedef VEC(const Export *) ExportList;

const Export *export_of(Arena *arena, const Entity *entity);

/* A source of names that we cannot list: a missing module, a partial one, or Template Haskell. */
typedef struct {
    Name module;      /* NULL if it is not known. */
    bool values_only; /* It is the `(..)` of a type whose constructors or methods are unknown. */
    bool omitted;     /* They are names of GHC's that a module of our base library leaves out. */
} OpenExport;

typedef struct {
    ExportList list;
    VEC(OpenExport) open;
} Exports;

typedef struct {
    Name qualifier; /* Or NULL. */
    const Export *meaning;
} SnippetName;

struct Snippet {
    Excerpt excerpt;
    Extensions extensions;
    VEC(SnippetName) names;
};
