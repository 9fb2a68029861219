#include "translate/edits/edits.h"

#include "support/encoding.h"
#include "translate/edits/forms.h"
#include "translate/edits/index.h"
#include "translate/edits/reader.h"
#include "translate/edits/repeats.h"

#include <string.h>

/* A map's first key cannot be NULL, and kinds without a name have no base. */
static const void *first_key(CoqName name) {
    static const char nameless = 0;
    return name.base ? (const void *)name.base : &nameless;
}

EditScope *edits_scope(const Edits *edits, CoqName within) {
    return within.base ? map_get2(&edits->scopes, within.base, within.module) : NULL;
}

EditList edit_scope_list(const EditScope *scope, EditKind kind, CoqName name) {
    const EditList *list = scope ? map_get2(&scope->by_name[kind], first_key(name), name.module) : NULL;
    return list ? VEC_SLICE(*list, 0, list->count) : (EditList){0};
}

bool edit_is_withdrawn(const Edit *edit, CoqName within) {
    EACH (name, edit->except) {
        if (coq_name_equal(*name, within)) {
            return true;
        }
    }
    return false;
}

static EditList *list_for(Edits *edits, const Edit *edit) {
    Arena *arena = edits->arena;
    EditScope *scope = edit->within.base ? edits_scope(edits, edit->within) : &edits->global;
    if (!scope) {
        scope = arena_alloc(arena, sizeof *scope);
        map_put2(arena, &edits->scopes, edit->within.base, edit->within.module, scope);
    }
    EditList *list = map_get2(&scope->by_name[edit->kind], first_key(edit->name), edit->name.module);
    if (!list) {
        list = arena_alloc(arena, sizeof *list);
        map_put2(arena, &scope->by_name[edit->kind], first_key(edit->name), edit->name.module, list);
    }
    return list;
}

static void add_file(Edits *edits, InputFile file, bool built_in) {
    Arena *arena = edits->arena;
    Source *source = NULL;
    if (!file.path || !encoding_decode(arena, edits->diags, file.path, file.text, &source)) {
        return;
    }
    EditList parsed = edits_parse(arena, edits->names, edits->diags, source);
    Repeats repeats = repeats_start(arena, edits->names, edits->diags, parsed);
    EditList rewrites = {0};
    EACH (item, parsed) {
        Edit *edit = *item;
        edit->built_in = built_in;
        if (repeats_admit(&repeats, edit, list_for(edits, edit))) {
            vec_push(arena, &edits->all, edit);
            vec_push(arena, &edits->by_kind[edit->kind], edit);
            vec_push(arena, edit->kind == EDIT_REWRITE ? &rewrites : list_for(edits, edit), edit);
        }
    }
    EACH_REVERSED (edit, rewrites) {
        vec_push(arena, list_for(edits, *edit), *edit);
    }
}

static Edit *find_quietly(const Edits *edits, EditKind kind, CoqName name, CoqName within) {
    EditList scoped = edit_scope_list(edits_scope(edits, within), kind, name);
    if (scoped.count) {
        return scoped.items[0];
    }
    EditList global = edit_scope_list(&edits->global, kind, name);
    EACH (edit, global) {
        if (!edit_is_withdrawn(*edit, within)) {
            return *edit;
        }
    }
    return NULL;
}

static Edit *next_rename(const Edits *edits, const Edit *rule, CoqName within) {
    return coq_name_equal(rule->name, rule->target) ? NULL
                                                    : find_quietly(edits, rule->kind, rule->target, within);
}

/* Each walk stamps the rules that it passes, so meeting its own stamp is a cycle and another's is the end. */
static void check_cycles(Edits *edits, EditKind kind) {
    MAP(const Edit *) stamps = {0};
    EACH (item, edits->by_kind[kind]) {
        const Edit *first = *item;
        const EditScope *scope = edits_scope(edits, first->within);
        const Edit *rule = first;
        while (rule && !map_get2(&stamps, rule, scope)) {
            map_put2(edits->arena, &stamps, rule, scope, first);
            rule = next_rename(edits, rule, first->within);
        }
        if (rule && map_get2(&stamps, rule, scope) == first) {
            diag_error(edits->diags, first->span, "the renames of `%s` never end: they come back to `%s`",
                       coq_name_text(edits->arena, first->name), coq_name_text(edits->arena, rule->name));
            diag_note(edits->diags, next_rename(edits, first, first->within)->span,
                      "the next rename is here");
        }
    }
}

Edits *edits_read(Arena *arena, NameTable *names, Diags *diags, InputFiles files, InputFile built_in) {
    Edits *edits = NEW(arena, Edits, .arena = arena, .names = names, .diags = diags);
    uint32_t earlier_errors = diags->error_count;
    EACH (file, files) {
        add_file(edits, *file, false);
    }
    add_file(edits, built_in, true);
    check_cycles(edits, EDIT_RENAME_VALUE);
    check_cycles(edits, EDIT_RENAME_TYPE);
    return diags->error_count == earlier_errors ? edits : NULL;
}

static void mark_used(EditList list) {
    EACH (edit, list) {
        (*edit)->used = true;
    }
}

Edit *edits_find(Edits *edits, EditKind kind, CoqName name, CoqName within) {
    Edit *edit = edits->by_kind[kind].count ? find_quietly(edits, kind, name, within) : NULL;
    if (edit && !edit->used) {
        /* Those that it overrides did match something. */
        mark_used(
            edit_scope_list(edit->within.base ? edits_scope(edits, within) : &edits->global, kind, name));
    }
    return edit;
}

Edit *edits_find_module(Edits *edits, EditKind kind, Name module) {
    if (!module || !edits->by_kind[kind].count) {
        return NULL;
    }
    return edits_find(edits, kind, (CoqName){.base = module_escape(edits->names, module)}, (CoqName){0});
}

EditList edits_find_all(Edits *edits, EditKind kind, CoqName name, CoqName within) {
    EditList found = edit_scope_list(edits_scope(edits, within), kind, name);
    EditList global = edit_scope_list(&edits->global, kind, name);
    EACH (edit, global) {
        if (!edit_is_withdrawn(*edit, within)) {
            vec_push(edits->arena, &found, *edit);
        }
    }
    mark_used(found);
    return found;
}

EditList edits_of_kind(const Edits *edits, EditKind kind) {
    return VEC_SLICE(edits->by_kind[kind], 0, edits->by_kind[kind].count);
}

Edit *edits_find_skipped_method(Edits *edits, CoqName class, Name method) {
    EditList list = edit_scope_list(&edits->global, EDIT_SKIP_METHOD, class);
    Edit *found = NULL;
    EACH_REVERSED (edit, list) {
        if ((*edit)->word == method) {
            found = *edit;
            found->used = true;
        }
    }
    return found;
}

Name edits_rename_module(Edits *edits, Name module) {
    const Edit *rule = edits_find_module(edits, EDIT_RENAME_MODULE, module);
    if (rule) {
        return rule->target.base;
    }
    return module ? module_escape(edits->names, module) : NULL;
}

Name edits_haskell_module(const Edits *edits, Name module) {
    int length = (int)strcspn(module->text, ".");
    if (length < 2 || module->text[length - 1] != '_') {
        return module;
    }
    Name plain = name_format(edits->names, "%.*s%s", length - 1, module->text, module->text + length);
    return module_escape(edits->names, plain) == module ? plain : module;
}

CoqName edits_rename(Edits *edits, EditKind kind, CoqName name, CoqName within, bool *renamed) {
    if (name.module) {
        name.module = module_escape(edits->names, name.module);
    }
    const Edit *rule = edits_find(edits, kind, name, within);
    if (renamed) {
        *renamed = rule != NULL;
    }
    /* Cycles were refused on reading, but an `except in` can uncover another. */
    for (uint32_t steps = 0; rule && !coq_name_equal(rule->target, name); steps++) {
        if (steps > edits->by_kind[kind].count) {
            diag_error(edits->diags, rule->span, "the renames of `%s` never end",
                       coq_name_text(edits->arena, name));
            break;
        }
        name = rule->target;
        rule = edits_find(edits, kind, name, within);
    }
    name.module = edits_rename_module(edits, name.module);
    return name;
}
