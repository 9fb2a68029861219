/* index.h: the inside of Edits, shared by the files of this folder. */
#pragma once

#include "support/map.h"
#include "translate/edits/edits.h"

typedef struct RewriteRules RewriteRules;

/* The global edits, or those under one `in N`. */
typedef struct {
    MAP(EditList *) by_name[EDIT_KIND_COUNT]; /* Each list is in order of priority. */
    RewriteRules *rewrites;                   /* Indexed on first use. */
} EditScope;

struct Edits {
    Arena *arena;
    NameTable *names;
    Diags *diags;
    EditList all, by_kind[EDIT_KIND_COUNT];
    EditScope global;
    MAP(EditScope *) scopes;
    MAP(Name) exempt;
    uint32_t user_rewrites;
};

/* NULL if no edit is under `in within`. */
EditScope *edits_scope(const Edits *edits, CoqName within);
EditList edit_scope_list(const EditScope *scope, EditKind kind, CoqName name);
bool edit_is_withdrawn(const Edit *edit, CoqName within);
