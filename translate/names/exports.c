/* exports.c: what a module's export list means (Haskell Report, section 5.2). */
#include "translate/names/resolver.h"

typedef struct {
    Resolver *resolver;
    ExportTable table;
    Set open_modules[2][2]; /* By `values_only` and `omitted`. */
} Exporter;

static void add_export(Exporter *exporter, const Export *export, Span at) {
    Resolver *resolver = exporter->resolver;
    ExportList same_name = table_find(&exporter->table, export->key.space, export->name);
    EACH (item, same_name) {
        const Export *other = *item;
        bool may_share = other->key.missing || export->key.missing || other->no_selector ||
                         export->no_selector || (other->is_field && export->is_field) ||
                         export_is_recent(resolver, other) || export_is_recent(resolver, export);
        if (!entity_key_equal(other->key, export->key) && !may_share) {
            diag_error(resolver->diags, at, "two different things are exported as `%s`: `%s.%s` and `%s.%s`",
                       export->name->text, other->key.module->text, other->name->text,
                       export->key.module->text, export->name->text);
            return;
        }
    }
    table_add(resolver->arena, &exporter->table, export);
}

static void add_open(Exporter *exporter, OpenExport source) {
    Resolver *resolver = exporter->resolver;
    Set *seen = &exporter->open_modules[source.values_only][source.omitted];
    if (set_add(resolver->arena, seen, source.module ? source.module : name_of(resolver->world->names, ""))) {
        vec_push(resolver->arena, &resolver->world->exports.open, source);
    }
}

static const Export *as_optional(Arena *arena, const Export *export) {
    Export *copy = arena_copy(arena, export, sizeof *export);
    copy->optional = true;
    return copy;
}

/* A base module exports `module Omitted` to say that GHC's has more names. A library exports `module
 * HsToCoq.Optional` for the names that only some of its versions pass on. */
static void export_module(Exporter *exporter, const Ref *ref) {
    Resolver *resolver = exporter->resolver;
    Scope *scope = resolver->module_scope;
    Name module = ref->name;
    if (resolver->world->in_base && name_is(module, "Omitted")) {
        add_open(exporter, (OpenExport){.module = resolver->world->module, .omitted = true});
        return;
    }
    const ExportTable *table = scope_table(scope, module);
    if (!table) {
        diag_error(resolver->diags, ref->span,
                   "the export list has `module %s`, but no module is imported as that", module->text);
        return;
    }
    const bool optional = name_is(module, "HsToCoq.Optional");
    EACH (export, table->list) {
        if (table_has(&scope->unqualified, *export)) {
            add_export(exporter, optional ? as_optional(resolver->arena, *export) : *export, ref->span);
        }
    }
    EACH (open, scope->open) {
        if (open->visibility.qualifier == module && open->visibility.unqualified) {
            add_open(exporter, open->source);
        }
    }
}

static bool export_own_child(Exporter *exporter, EntityKey parent, const Ref *child) {
    bool found = false;
    for (uint32_t space = 0; space < NAMESPACE_COUNT; space++) {
        ExportList candidates =
            table_find(&exporter->resolver->module_scope->all, (Namespace)space, child->name);
        EACH (candidate, candidates) {
            if (entity_key_equal((*candidate)->parent, parent)) {
                add_export(exporter, *candidate, child->span);
                found = true;
            }
        }
    }
    return found;
}

/* Besides its own, a type may list pattern synonyms and their fields. */
static void export_child(Exporter *exporter, EntityKey parent, const Ref *child) {
    Resolver *resolver = exporter->resolver;
    if (export_own_child(exporter, parent, child)) {
        return;
    }
    ExportList visible = table_find(&resolver->module_scope->all, NAMESPACE_VALUE, child->name);
    const Entity *owner = world_entity(resolver->world, parent);
    const Export *guest = NULL;
    EACH (candidate, visible) {
        const Entity *entity = world_entity(resolver->world, (*candidate)->key);
        bool is_stand_in =
            entity->kind == ENTITY_VALUE && (entity->label || (entity->in_base && owner->in_base));
        if (!guest && (entity->kind == ENTITY_PATTERN || entity_is_missing(entity) || is_stand_in)) {
            guest = *candidate;
        }
    }
    if (!guest && (parent.missing || resolver->has_unknown_definitions ||
                   (owner->in_base && !resolver->world->in_base))) {
        guest = export_missing(resolver->arena, parent.module, NAMESPACE_VALUE, child->name, parent);
    }
    if (!guest) {
        ExportTable children = {.list =
                                    table_children(resolver->scratch, &resolver->module_scope->all, parent)};
        diag_error(resolver->diags, child->span,
                   "`%s` is not a visible constructor, field or method of `%s`%s", child->name->text,
                   parent.name->text,
                   suggestion_from_table(resolver, child->name, &children, NAMESPACE_VALUE));
        return;
    }
    Export bundled = *guest;
    bundled.parent = parent;
    add_export(exporter, arena_copy(resolver->arena, &bundled, sizeof bundled), child->span);
}

static void export_type(Exporter *exporter, const Item *item) {
    Resolver *resolver = exporter->resolver;
    const Export *type = lookup_export(resolver, &item->ref, NAMESPACE_TYPE);
    add_export(exporter, type, item->ref.span);
    if (item->all_children) {
        ExportList children = table_children(resolver->scratch, &resolver->module_scope->all, type->key);
        EACH (child, children) {
            add_export(exporter, *child, item->ref.span);
        }
        if (type->key.missing) {
            add_open(exporter, (OpenExport){.module = type->key.module, .values_only = true});
        }
    }
    EACH (child, item->children) {
        export_child(exporter, type->key, child);
    }
}

static void export_value(Exporter *exporter, const Ref *ref) {
    Resolver *resolver = exporter->resolver;
    ExportList fields = lookup_all(resolver, ref, NAMESPACE_VALUE, true);
    bool selectorless = fields.count == 1 && fields.items[0]->no_selector;
    if (selectorless) {
        add_export(exporter, fields.items[0], ref->span);
    }
    if (!selectorless || lookup_all(resolver, ref, NAMESPACE_VALUE, false).count) {
        add_export(exporter, lookup_export(resolver, ref, NAMESPACE_VALUE), ref->span);
    }
}

void resolve_exports(Resolver *resolver, Module *module) {
    Exporter exporter = {.resolver = resolver};
    if (!module->has_exports) {
        resolver->world->exports.list = resolver->own;
        if (resolver->has_unknown_definitions) {
            add_open(&exporter, (OpenExport){0});
        }
        return;
    }
    EACH (item, module->exports) {
        switch (item->kind) {
        case ITEM_MODULE:
            export_module(&exporter, &item->ref);
            break;
        case ITEM_TYPE:
            export_type(&exporter, item);
            break;
        case ITEM_VALUE:
        case ITEM_PATTERN:
            export_value(&exporter, &item->ref);
            break;
        }
    }
    resolver->world->exports.list = exporter.table.list;
}
