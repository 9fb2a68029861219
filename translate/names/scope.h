/* scope.h: the top-level names that are visible in a module or a snippet. */
#pragma once

#include "support/map.h"
#include "translate/entities/export.h"

/* A set of exports, in the order of their arrival. A zeroed one is empty. */
typedef struct {
    ExportList list;
    MAP(ExportList *) by_name[NAMESPACE_COUNT];
    MAP(ExportList *) by_parent; /* For the first `indexed` of `list`. */
    uint32_t indexed;
} ExportTable;

void table_add(Arena *arena, ExportTable *table, const Export *export);
ExportList table_find(const ExportTable *table, Namespace space, Name name);
bool table_has(const ExportTable *table, const Export *export);
/* The constructors, fields, methods and bundled patterns of a type or class. */
ExportList table_children(Arena *arena, ExportTable *table, EntityKey parent);
Names table_names(Arena *arena, const ExportTable *table, Namespace space);

/* How an import makes its names visible. */
typedef struct {
    Name qualifier;
    bool unqualified;
} Visibility;

typedef struct {
    OpenExport source;
    Visibility visibility;
} OpenImport;

/* A zeroed one is empty. */
typedef struct {
    ExportTable unqualified;
    ExportTable all; /* Visible in any way. */
    MAP(ExportTable *) qualified;
    VEC(OpenImport) open;
} Scope;

/* The qualifier may be NULL. */
void scope_add(Arena *arena, Scope *scope, Visibility visibility, const Export *export);
void scope_add_open(Arena *arena, Scope *scope, Visibility visibility, OpenExport source);
/* NULL if nothing was imported under that qualifier. A NULL qualifier means the unqualified names. */
ExportTable *scope_table(Scope *scope, Name qualifier);
/* Makes the qualifier known, even if nothing comes to be imported under it. */
ExportTable *scope_add_qualifier(Arena *arena, Scope *scope, Name qualifier);
/* The missing name that `ref` may be, going by the open imports that are, or are not, `omitted`. Or NULL. */
const Export *scope_guess(Arena *arena, const Scope *scope, const Ref *ref, Namespace space, bool omitted);
/* The missing modules that may have the name, with spaces between. Or NULL. */
const char *scope_suspects(Arena *arena, const Scope *scope, const Ref *ref, Namespace space);

/* `module` may be NULL, and `parent` zeroed. */
const Export *export_missing(Arena *arena, Name module, Namespace space, Name name, EntityKey parent);
