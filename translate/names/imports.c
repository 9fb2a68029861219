/* imports.c: which modules a module needs, and what each import brings into scope. */
#include "translate/entities/culprit.h"
#include "translate/haskell/classic.h"
#include "translate/haskell/companions.h"
#include "translate/names/resolve.h"
#include "translate/names/resolver.h"

/* What derived instances and dispatched calls use, beyond the homes of known entities. */
static const char *const support_modules[] = {"GHC.Show",
                                              "GHC.Ix",
                                              "Data.Foldable",
                                              "Data.Traversable",
                                              "HsToCoq.Exact.Folds",
                                              "HsToCoq.Exact.Monoids",
                                              "HsToCoq.Instances.Fractions"};

static bool implies_prelude(const Module *module) {
    EACH (import, module->imports) {
        if (name_is(import->module, "Prelude")) {
            return false;
        }
    }
    return extension_on(module->extensions, EXTENSION_IMPLICIT_PRELUDE) && !name_is(module->name, "Prelude");
}

void resolve_implied_imports(Arena *arena, NameTable *names, const Module *module, bool in_base, Names *out) {
    Names wanted = {0};
    if (implies_prelude(module)) {
        vec_push(arena, &wanted, name_of(names, "Prelude"));
    }
    for (uint32_t i = 0; !in_base && i < KNOWN_COUNT; i++) {
        vec_push(arena, &wanted, name_of(names, known_module((Known)i)));
    }
    for (size_t i = 0; !in_base && i < COUNT_OF(support_modules); i++) {
        vec_push(arena, &wanted, name_of(names, support_modules[i]));
    }
    Set seen = {0};
    set_add(arena, &seen, module->name);
    EACH (import, module->imports) {
        set_add(arena, &seen, import->module);
        Name classic = classic_module_name(names, import->module);
        if (classic) {
            vec_push(arena, &wanted, classic);
        }
        Name companion = companion_module_name(names, module->name, import->module);
        if (companion) {
            vec_push(arena, &wanted, companion);
        }
    }
    EACH (name, wanted) {
        if (set_add(arena, &seen, *name)) {
            vec_push(arena, out, *name);
        }
    }
}

/* A module as its importer sees it. */
typedef struct {
    Name name;
    ImportedModule module;
    ExportTable table; /* Filled for the first import that has a list. */
} Provider;

typedef struct {
    Resolver *resolver;
    const Import *import;
    Provider *provider;
    ExportTable chosen;
    VEC(OpenExport) open;
} Selection;

static Namespace item_namespace(const Item *item) {
    return item->kind == ITEM_TYPE ? NAMESPACE_TYPE : NAMESPACE_VALUE;
}

/* What to make of a listed name that the module is not known to export. */
static const Export *absent_name(const Selection *selection, const Ref *ref, Namespace space,
                                 EntityKey parent) {
    Resolver *resolver = selection->resolver;
    const Provider *provider = selection->provider;
    if (parent.missing) {
        return export_missing(resolver->arena, parent.module, space, ref->name, parent);
    }
    Scope open = {0};
    EACH (source, provider->module.exports.open) {
        scope_add_open(resolver->arena, &open, (Visibility){.unqualified = true}, *source);
    }
    const Export *guess = scope_guess(resolver->arena, &open, &(Ref){.name = ref->name}, space, false);
    if (guess) {
        return export_missing(resolver->arena, guess->key.module, space, ref->name, parent);
    }
    const char *advice = suggestion_from_table(resolver, ref->name, &provider->table, space);
    if (provider->module.in_base ||
        scope_guess(resolver->arena, &open, &(Ref){.name = ref->name}, space, true)) {
        diag_warning(resolver->diags, ref->span,
                     "`%s` has no `%s` in hs2coq's base library, so what needs it becomes an axiom%s",
                     provider->name->text, ref->name->text, advice);
        diag_attribute(resolver->diags, culprit_lacking(resolver->world, space, provider->name, ref->name),
                       NULL);
    } else if (parent.name) {
        diag_error(resolver->diags, ref->span, "`%s` does not export `%s` as part of `%s`%s",
                   provider->name->text, ref->name->text, parent.name->text, advice);
    } else {
        diag_error(resolver->diags, ref->span, "`%s` does not export `%s`%s", provider->name->text,
                   ref->name->text, advice);
    }
    return export_missing(resolver->arena, provider->name, space, ref->name, parent);
}

static void choose_all(Selection *selection, ExportList exports) {
    EACH (export, exports) {
        table_add(selection->resolver->scratch, &selection->chosen, *export);
    }
}

static void choose_child(Selection *selection, EntityKey parent, const Ref *child) {
    Arena *arena = selection->resolver->scratch;
    const ExportTable *table = &selection->provider->table;
    ExportList matching = {0};
    ExportList strangers = {0};
    for (uint32_t space = 0; space < NAMESPACE_COUNT; space++) {
        ExportList candidates = table_find(table, (Namespace)space, child->name);
        EACH (candidate, candidates) {
            if (entity_key_equal((*candidate)->parent, parent)) {
                vec_push(arena, &matching, *candidate);
            } else if (space == NAMESPACE_VALUE &&
                       (selection->provider->module.in_base || (*candidate)->key.missing)) {
                /* Our base library has functions where GHC's has methods. */
                vec_push(arena, &strangers, *candidate);
            }
        }
    }
    if (matching.count || strangers.count) {
        choose_all(selection, matching.count ? matching : strangers);
    } else if (!selection->import->hiding) {
        table_add(arena, &selection->chosen, absent_name(selection, child, NAMESPACE_VALUE, parent));
    }
}

static void choose_children(Selection *selection, const Item *item, EntityKey parent) {
    Arena *arena = selection->resolver->scratch;
    Provider *provider = selection->provider;
    if (item->all_children) {
        ExportList children = table_children(arena, &provider->table, parent);
        choose_all(selection, children);
        /* A type that is abstract in our base library may have constructors in GHC's. */
        if (parent.missing ||
            (provider->module.in_base && !children.count && !selection->resolver->world->in_base)) {
            vec_push(arena, &selection->open,
                     (OpenExport){parent.missing ? parent.module : provider->name, true, !parent.missing});
        }
    }
    EACH (child, item->children) {
        choose_child(selection, parent, child);
    }
}

static void choose_item(Selection *selection, const Item *item) {
    const ExportTable *table = &selection->provider->table;
    bool hiding = selection->import->hiding;
    ExportList found = table_find(table, item_namespace(item), item->ref.name);
    if (hiding && item->kind == ITEM_TYPE && !item->all_children && !item->children.count) {
        choose_all(selection, table_find(table, NAMESPACE_VALUE, item->ref.name));
    }
    if (!found.count) {
        /* GHC 9.4 began to export the built-in `~`, which needs no import here. */
        if (hiding || (selection->provider->module.in_base && name_is(item->ref.name, "~"))) {
            return;
        }
        found = VEC_OF(selection->resolver->arena, ExportList,
                       absent_name(selection, &item->ref, item_namespace(item), (EntityKey){0}));
    }
    choose_all(selection, found);
    if (item->kind == ITEM_TYPE) {
        choose_children(selection, item, found.items[0]->key);
    }
}

static void add_import(Resolver *resolver, const Import *import, Provider *provider) {
    Arena *arena = resolver->scratch;
    Scope *scope = resolver->module_scope;
    const Exports *exports = &provider->module.exports;
    Visibility visibility = {import->alias ? import->alias : import->module, !import->qualified};
    scope_add_qualifier(arena, scope, visibility.qualifier);

    if (import->has_list && !provider->table.list.count) {
        EACH (export, exports->list) {
            table_add(arena, &provider->table, *export);
        }
    }
    Selection selection = {.resolver = resolver, .import = import, .provider = provider};
    EACH (item, import->items) {
        choose_item(&selection, item);
    }
    if (import->has_list && !import->hiding) {
        EACH (export, selection.chosen.list) {
            scope_add(arena, scope, visibility, *export);
        }
        EACH (source, selection.open) {
            scope_add_open(arena, scope, visibility, *source);
        }
        return;
    }
    EACH (export, exports->list) {
        if (!table_has(&selection.chosen, *export)) {
            scope_add(arena, scope, visibility, *export);
        }
    }
    EACH (source, exports->open) {
        if (!source->omitted || !resolver->world->in_base) {
            scope_add_open(arena, scope, visibility, *source);
        }
    }
}

static Provider *open_provider(Resolver *resolver, Name name) {
    World *world = resolver->world;
    ImportedModule module = stand_ins_replace(world, name) ? (ImportedModule){.status = MODULE_MISSING}
                                                           : world_import(world, name);
    Name classic = classic_module_name(world->names, name);
    if (module.status == MODULE_MISSING && classic) {
        name = classic;
        module = world_import(world, name);
    }
    if (module.status != MODULE_FOUND) {
        vec_push(resolver->arena, &module.exports.open, (OpenExport){.module = name});
        add_stand_ins(resolver, name, &module.exports);
    }
    return NEW(resolver->arena, Provider, .name = name, .module = module);
}

/* Parts come after those that they import without {-# SOURCE #-}. Such an import of any other module is taken
 * for missing, since that module may in turn need one of the parts. */
static Provider *merged_provider(const Resolver *resolver, const Import *import) {
    Provider *provider =
        NEW(resolver->arena, Provider, .name = import->module, .module.status = MODULE_FOUND);
    EACH (part, resolver->parts) {
        if (part->module->name == import->module) {
            provider->module.exports =
                import->boot ? boot_exports(resolver->arena, part->module) : part->exports;
            return provider;
        }
    }
    provider->module.status = MODULE_MISSING;
    vec_push(resolver->arena, &provider->module.exports.open, (OpenExport){.module = import->module});
    return provider;
}

static void warn_missing(Resolver *resolver, const Import *import, Buffer *missing) {
    if (set_has(&resolver->world->unwanted_modules, import->module)) {
        return;
    }
    if (import->boot) {
        diag_warning(
            resolver->diags, import->span,
            "`%s` is imported through {-# SOURCE #-} and is not available yet, so what needs it "
            "becomes an axiom; to translate the cycle, send its modules to one library with `rename module`",
            import->module->text);
    } else {
        diag_warning(resolver->diags, import->span,
                     "module `%s` is missing, so what needs it becomes an axiom; to supply it, %s",
                     import->module->text,
                     resolver->world->has_import_folders
                         ? "name the folder of its source with `-i`"
                         : "add the folder of its source to `packages` in hs2coq.ini");
    }
    const char *name = import->module->text;
    diag_attribute(resolver->diags, (Cause){.kind = CAUSE_MODULE, .text = name}, NULL);
    buffer_format(missing, "%s%s", missing->size ? " " : "", name);
}

void resolve_imports(Resolver *resolver, const Module *module) {
    Arena *arena = resolver->arena;
    VEC(Import) imports = {0};
    vec_append(arena, &imports, module->imports);
    if (implies_prelude(module)) {
        vec_push(arena, &imports,
                 (Import){.span = module->span, .module = name_of(resolver->world->names, "Prelude")});
    }
    MAP(Provider *) providers = {0};
    Buffer missing = {.arena = arena};
    EACH (import, imports) {
        Provider *provider = map_get(&providers, import->module);
        if (!provider) {
            bool merged =
                resolver->world->merged && (import->boot || world_owns(resolver->world, import->module));
            provider = merged ? merged_provider(resolver, import) : open_provider(resolver, import->module);
            map_put(arena, &providers, import->module, provider);
            if (provider->module.status == MODULE_MISSING) {
                warn_missing(resolver, import, &missing);
            }
            Name companion = companion_module_name(resolver->world->names, module->name, import->module);
            if (companion) {
                world_import(resolver->world, companion);
            }
        }
        add_import(resolver, import, provider);
    }
    resolver->world->missing_imports =
        missing.size ? buffer_text(&missing) : resolver->world->missing_imports;
}
