/* export_lists.h: limits the names that `Import` of a base module gives.
 *
 * A definition that its module's list lacks becomes `#[local]`, so it keeps its qualified name. Coq cannot
 * hide an inductive type or a class that way, and a local instance would not be found, so those stay as they
 * are. */
#pragma once

#include "support/map.h"
#include "translate/gallina/name.h"

typedef struct {
    Set modules;
    MAP(Name) names; /* By base and module. */
} ExportLists;

/* A line that starts in the first column names a module. The others list its names, or start with `#`. */
ExportLists export_lists_read(Arena *arena, NameTable *names, Bytes text);
/* Whether the module has a list, and the name is not in it. */
bool export_lists_hide(const ExportLists *lists, CoqName name);
/* Applies the lists to the text of a base module, keeping its line numbers. The base library still sees all
 * its own names: each module gets a submodule of abbreviations, and that is imported wherever the module is.
 */
Bytes export_lists_apply(Arena *arena, NameTable *names, const ExportLists *lists, Name module, Bytes coq);
