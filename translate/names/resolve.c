#include "translate/names/resolve.h"

#include "translate/names/resolver.h"

#include <stdlib.h>

static void resolve_head(Resolver *resolver, const DeclHead *head) {
    resolve_binders(resolver, head->parameters);
    resolve_type(resolver, head->kind);
    Set seen = {0};
    EACH (parameter, head->parameters) {
        if (parameter->name && !name_is(parameter->name, "_") &&
            !set_add(resolver->arena, &seen, parameter->name)) {
            diag_error(resolver->diags, parameter->span, "`%s` is bound more than once here",
                       parameter->name->text);
        }
    }
}

static void resolve_constructor(Resolver *resolver, const ConstructorDecl *constructor) {
    resolve_binders(resolver, constructor->binders);
    resolve_types(resolver, constructor->context);
    EACH (field, constructor->fields) {
        resolve_type(resolver, field->type);
    }
    resolve_type(resolver, constructor->result);
}

static void resolve_deriving(Resolver *resolver, const Deriving *deriving) {
    resolve_type(resolver, deriving->via);
    resolve_type(resolver, deriving->type);
}

static void resolve_data(Resolver *resolver, const DataDecl *data) {
    resolve_head(resolver, &data->head);
    EACH (constructor, data->constructors) {
        resolve_constructor(resolver, constructor);
    }
    EACH (deriving, data->deriving) {
        resolve_deriving(resolver, deriving);
    }
}

static void resolve_own_signature(Resolver *resolver, Signature *signature, Namespace space) {
    World *world = resolver->world;
    Ref *name = &signature->name;
    resolve_type(resolver, signature->type);
    name->entity = world_find(world, world->module, space, name->name);
    OwnSynonym *synonym = name->entity ? map_get(&resolver->synonyms, name->entity) : NULL;
    if (!name->entity || (space == NAMESPACE_VALUE && !synonym)) {
        if (!resolver->has_unknown_definitions) {
            diag_error(resolver->diags, name->span, "`%s` has a signature but no definition",
                       name->name->text);
        }
        name->entity = world_missing(world, NULL, space, name->name);
    } else if (synonym && synonym->signature) {
        diag_error(resolver->diags, name->span, "`%s` has more than one type signature", name->name->text);
    } else if (synonym) {
        synonym->signature = signature->type;
    }
}

static void resolve_decl_types(Resolver *resolver, Decl *decl);

static void resolve_decls_types(Resolver *resolver, Decls decls) {
    EACH (decl, decls) {
        resolve_decl_types(resolver, *decl);
    }
}

static void resolve_families(Resolver *resolver, Decls families, const Entity *class) {
    EACH (family, families) {
        if ((*family)->kind == DECL_FAMILY_INSTANCE) {
            resolve_associated_ref(resolver, type_expr_head((*family)->as.family_instance.left), class);
        }
        resolve_decl_types(resolver, *family);
    }
}

static void resolve_instance_families(Resolver *resolver, const InstanceDecl *instance) {
    Ref *class = instance->families.count ? type_expr_head(instance->type) : NULL;
    if (class) {
        resolve_type_ref(resolver, class, false);
    }
    resolve_families(resolver, instance->families, class ? class->entity : NULL);
}

/* All that a declaration says outside its expressions and patterns. */
static void resolve_decl_types(Resolver *resolver, Decl *decl) {
    switch (decl->kind) {
    case DECL_DATA:
        resolve_data(resolver, &decl->as.data);
        break;
    case DECL_SYNONYM:
        resolve_head(resolver, &decl->as.synonym.head);
        resolve_type(resolver, decl->as.synonym.type);
        break;
    case DECL_CLASS:
        resolve_head(resolver, &decl->as.class.head);
        resolve_types(resolver, decl->as.class.context);
        resolve_families(resolver, decl->as.class.families, decl->as.class.head.name.entity);
        break;
    case DECL_INSTANCE:
        resolve_instance_families(resolver, &decl->as.instance);
        break;
    case DECL_DERIVING:
        resolve_deriving(resolver, &decl->as.deriving);
        break;
    case DECL_KIND_SIGNATURE:
        resolve_own_signature(resolver, &decl->as.signature, NAMESPACE_TYPE);
        break;
    case DECL_PATTERN_SIGNATURE:
        resolve_own_signature(resolver, &decl->as.signature, NAMESPACE_VALUE);
        break;
    case DECL_DEFAULT:
        resolve_types(resolver, decl->as.defaults.types);
        break;
    case DECL_FOREIGN:
        resolve_type(resolver, decl->as.signature.type);
        break;
    case DECL_FAMILY:
        resolve_head(resolver, &decl->as.family);
        break;
    case DECL_FAMILY_INSTANCE:
        resolve_type(resolver, decl->as.family_instance.left);
        resolve_type(resolver, decl->as.family_instance.right);
        EACH (constructor, decl->as.family_instance.constructors) {
            resolve_constructor(resolver, constructor);
        }
        break;
    case DECL_PATTERN_SYNONYM:
    case DECL_SPLICE:
        break;
    }
}

/* Synonyms come first, then classes, then instances, because each is copied into what follows. */
static void resolve_templates(Resolver *resolver, Module *module) {
    EACH (decl, module->decls) {
        if ((*decl)->kind == DECL_PATTERN_SYNONYM) {
            Entity *synonym = (*decl)->as.pattern.name.entity;
            resolve_synonym(resolver, synonym);
            add_synonym_bindings(resolver, map_get(&resolver->synonyms, synonym), &module->values);
        }
    }
    EACH (decl, module->decls) {
        if ((*decl)->kind == DECL_CLASS) {
            resolve_class(resolver, &(*decl)->as.class);
        }
    }
}

static void resolve_instances(Resolver *resolver, Module *module) {
    EACH (decl, module->decls) {
        if ((*decl)->kind == DECL_INSTANCE) {
            resolve_instance(resolver, *decl);
        }
    }
}

typedef struct {
    Entity *entity;
    uint32_t rank;
} Ranked;

static int compare_numbers(uint32_t left, uint32_t right) {
    return (left > right) - (left < right);
}

static int compare_places(const void *left_item, const void *right_item) {
    const Ranked *left = left_item;
    const Ranked *right = right_item;
    int order = compare_numbers(left->entity->span.line, right->entity->span.line);
    return order ? order : compare_numbers(left->rank, right->rank);
}

static void sort_by_line(Arena *arena, Entities entities) {
    Ranked *ranked = NEW_ARRAY(arena, Ranked, entities.count + 1);
    for (uint32_t i = 0; i < entities.count; i++) {
        ranked[i] = (Ranked){entities.items[i], i};
    }
    qsort(ranked, entities.count, sizeof *ranked, compare_places);
    for (uint32_t i = 0; i < entities.count; i++) {
        entities.items[i] = ranked[i].entity;
    }
}

void enter_part(Resolver *resolver, const PartScope *part) {
    resolver->world->module = part->module->name;
    resolver->module_scope = part->scope;
    resolver->module_extensions = part->module->extensions;
    resolver->has_unknown_definitions = part->has_unknown_definitions;
    resolver->frame = (Frame){.scope = part->scope, .extensions = part->module->extensions};
}

static void declare_part(Resolver *resolver, PartScope *part) {
    enter_part(resolver, part);
    resolver->own = (ExportList){0};
    resolver->world->exports = (Exports){0};
    resolve_imports(resolver, part->module);
    declare_module(resolver, part->module);
    resolve_exports(resolver, part->module);
    part->exports = resolver->world->exports;
    part->has_unknown_definitions = resolver->has_unknown_definitions;
}

/* Puts each part's entities in source order, after those of the parts before it. */
static void order_entities(const Resolver *resolver) {
    World *world = resolver->world;
    Entities ordered = {0};
    EACH (part, resolver->parts) {
        uint32_t start = ordered.count;
        EACH (entity, world->defined) {
            if ((*entity)->module == part->module->name) {
                vec_push(world->arena, &ordered, *entity);
            }
        }
        sort_by_line(resolver->scratch, VEC_SLICE(ordered, start, ordered.count));
    }
    world->defined = ordered;
}

bool resolve_module(World *world, Module *module) {
    Arena *arena = arena_open_scratch();
    uint32_t errors = world->diags->error_count;
    Resolver resolver = {.world = world, .arena = world->arena, .scratch = arena, .diags = world->diags};
    world->merged = module->parts.count ? module : NULL;
    for (uint32_t i = 0; i == 0 || i < module->parts.count; i++) {
        vec_push(arena, &resolver.parts,
                 (PartScope){.module = world->merged ? module->parts.items[i] : module,
                             .scope = NEW_ARRAY(arena, Scope, 1)});
    }
    EACH (part, resolver.parts) {
        declare_part(&resolver, part);
    }
    Decls decls = {0};
    EACH (part, resolver.parts) {
        enter_part(&resolver, part);
        resolve_decls_types(&resolver, part->module->decls);
        resolve_templates(&resolver, part->module);
        resolve_facts(&resolver, &part->module->values, NULL);
    }
    EACH (part, resolver.parts) {
        enter_part(&resolver, part);
        resolve_instances(&resolver, part->module);
        vec_append(world->tree, &decls, part->module->decls);
        world->exports = part->module->name == module->name ? part->exports : world->exports;
    }
    module->values = resolve_top_blocks(&resolver);
    resolve_stand_ins(&resolver);
    module->decls = decls;
    world->module = module->name;
    order_entities(&resolver);
    arena_close(arena);
    return world->diags->error_count == errors;
}
