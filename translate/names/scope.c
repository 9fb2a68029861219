#include "translate/names/scope.h"

static const Export **find_same(ExportList list, const Export *export) {
    EACH (item, list) {
        if (entity_key_equal((*item)->key, export->key)) {
            return item;
        }
    }
    return NULL;
}

void table_add(Arena *arena, ExportTable *table, const Export *export) {
    ExportList *same_name = map_get(&table->by_name[export->key.space], export->name);
    if (!same_name) {
        same_name = NEW_ARRAY(arena, ExportList, 1);
        map_put(arena, &table->by_name[export->key.space], export->name, same_name);
    }
    const Export **same = find_same(*same_name, export);
    if (!same) {
        vec_push(arena, same_name, export);
        vec_push(arena, &table->list, export);
    } else if ((export->parent.name && !(*same)->parent.name) || ((*same)->optional && !export->optional)) {
        /* A pattern synonym, now bundled with a type; or a name that is now certain to be there. */
        *same = export;
        vec_push(arena, &table->list, export);
    }
}

ExportList table_find(const ExportTable *table, Namespace space, Name name) {
    const ExportList *list = table ? map_get(&table->by_name[space], name) : NULL;
    return list ? *list : (ExportList){0};
}

bool table_has(const ExportTable *table, const Export *export) {
    return find_same(table_find(table, export->key.space, export->name), export) != NULL;
}

ExportList table_children(Arena *arena, ExportTable *table, EntityKey parent) {
    for (; table->indexed < table->list.count; table->indexed++) {
        const Export *child = table->list.items[table->indexed];
        if (!child->parent.name) {
            continue;
        }
        ExportList *siblings = map_get2(&table->by_parent, child->parent.name, child->parent.module);
        if (!siblings) {
            siblings = NEW_ARRAY(arena, ExportList, 1);
            map_put2(arena, &table->by_parent, child->parent.name, child->parent.module, siblings);
        }
        vec_push(arena, siblings, child);
    }
    const ExportList *children = map_get2(&table->by_parent, parent.name, parent.module);
    return children ? *children : (ExportList){0};
}

Names table_names(Arena *arena, const ExportTable *table, Namespace space) {
    Names names = {0};
    if (table) {
        EACH (item, table->list) {
            if ((*item)->key.space == space) {
                vec_push(arena, &names, (*item)->name);
            }
        }
    }
    return names;
}

ExportTable *scope_table(Scope *scope, Name qualifier) {
    return qualifier ? map_get(&scope->qualified, qualifier) : &scope->unqualified;
}

ExportTable *scope_add_qualifier(Arena *arena, Scope *scope, Name qualifier) {
    ExportTable *table = scope_table(scope, qualifier);
    if (!table) {
        table = NEW_ARRAY(arena, ExportTable, 1);
        map_put(arena, &scope->qualified, qualifier, table);
    }
    return table;
}

void scope_add(Arena *arena, Scope *scope, Visibility visibility, const Export *export) {
    table_add(arena, &scope->all, export);
    if (visibility.qualifier) {
        table_add(arena, scope_add_qualifier(arena, scope, visibility.qualifier), export);
    }
    if (visibility.unqualified) {
        table_add(arena, &scope->unqualified, export);
    }
}

void scope_add_open(Arena *arena, Scope *scope, Visibility visibility, OpenExport source) {
    vec_push(arena, &scope->open, (OpenImport){source, visibility});
}

const Export *export_missing(Arena *arena, Name module, Namespace space, Name name, EntityKey parent) {
    return NEW(arena, Export, .name = name, .key = {module, name, space, true}, .parent = parent);
}

static bool may_provide(const OpenImport *open, const Ref *ref, Namespace space, bool omitted) {
    const bool visible =
        ref->qualifier ? open->visibility.qualifier == ref->qualifier : open->visibility.unqualified;
    return visible && open->source.omitted == omitted &&
           (!open->source.values_only || space == NAMESPACE_VALUE);
}

const char *scope_suspects(Arena *arena, const Scope *scope, const Ref *ref, Namespace space) {
    Buffer text = {.arena = arena};
    Set listed = {0};
    EACH (open, scope->open) {
        if (may_provide(open, ref, space, false) && open->source.module &&
            set_add(arena, &listed, open->source.module)) {
            buffer_format(&text, "%s%s", text.size ? " " : "", open->source.module->text);
        }
    }
    return text.size ? buffer_text(&text) : NULL;
}

const Export *scope_guess(Arena *arena, const Scope *scope, const Ref *ref, Namespace space, bool omitted) {
    bool possible = false;
    Name module = NULL;
    EACH (open, scope->open) {
        if (!may_provide(open, ref, space, omitted)) {
            continue;
        }
        if (possible && module != open->source.module) {
            module = NULL;
            break;
        }
        possible = true;
        module = open->source.module;
    }
    return possible ? export_missing(arena, module, space, ref->name, (EntityKey){0}) : NULL;
}
