/* declare.c: makes an entity for each top-level name, before any use of one is read. */
#include "translate/names/resolver.h"

typedef struct {
    Resolver *resolver;
    Set function_names;
    MAP(Entity *) fields;     /* By label and parent. */
    MAP(Entities *) labelled; /* Fields by label. */
} Declarer;

static void bring_into_scope(Resolver *resolver, const Entity *entity) {
    Export export = *export_of(resolver->arena, entity);
    export.no_selector =
        export.is_field && !extension_on(resolver->module_extensions, EXTENSION_FIELD_SELECTORS);
    const Export *kept = arena_copy(resolver->arena, &export, sizeof export);
    scope_add(resolver->scratch, resolver->module_scope, (Visibility){resolver->world->module, true}, kept);
    vec_push(resolver->arena, &resolver->own, kept);
}

static Entity *find_own(const Resolver *resolver, Namespace space, Name name) {
    return world_find(resolver->world, resolver->world->module, space, name);
}

static Entity *declare_as(Resolver *resolver, EntityKind kind, Ref *ref, Name name, Entity *parent,
                          Name label) {
    const Entity *earlier = find_own(resolver, entity_namespace(&(Entity){.kind = kind}), name);
    if (earlier) {
        diag_error(resolver->diags, ref->span, "`%s` is defined more than once", ref->name->text);
        diag_note(resolver->diags, earlier->span, "it is also defined here");
    }
    ref->entity = earlier ? entity_new(resolver->arena, kind, resolver->world->module, name)
                          : world_define(resolver->world, kind, name, ref->span);
    ref->entity->parent = parent;
    ref->entity->label = label;
    if (!earlier) {
        bring_into_scope(resolver, ref->entity);
    }
    return ref->entity;
}

static Entity *declare(Resolver *resolver, EntityKind kind, Ref *ref, Entity *parent) {
    return declare_as(resolver, kind, ref, ref->name, parent, NULL);
}

static void declare_unsupported(Resolver *resolver, Entity *entity, const char *problem) {
    entity->problem = problem;
    entity->type = type_unknown(resolver->arena, problem);
}

/* Where extensions let a field share its label, the entity's name takes that of its type as a suffix. */
static Entity *declare_label(Declarer *declarer, EntityKind kind, Ref *label, Entity *owner) {
    Resolver *resolver = declarer->resolver;
    const Entity *earlier = find_own(resolver, NAMESPACE_VALUE, label->name);
    bool repeats_field = earlier && earlier->label &&
                         extension_on(resolver->module_extensions, EXTENSION_DUPLICATE_RECORD_FIELDS);
    bool repeats_function = set_has(&declarer->function_names, label->name) &&
                            !extension_on(resolver->module_extensions, EXTENSION_FIELD_SELECTORS);
    Name name = label->name;
    if (repeats_field || repeats_function) {
        name = name_format(resolver->world->names, "%s__%s", name->text, owner->name->text);
        while (find_own(resolver, NAMESPACE_VALUE, name) || set_has(&declarer->function_names, name)) {
            name = name_format(resolver->world->names, "%s_", name->text);
        }
    }
    Entity *field = declare_as(resolver, kind, label, name, kind == ENTITY_FIELD ? owner : NULL, label->name);
    Entities *same_label = map_get(&declarer->labelled, label->name);
    if (!same_label) {
        same_label = NEW_ARRAY(resolver->arena, Entities, 1);
        map_put(resolver->scratch, &declarer->labelled, label->name, same_label);
    }
    vec_push(resolver->arena, same_label, field);
    return field;
}

static void declare_fields(Declarer *declarer, ConstructorDecl *decl, Entity *data) {
    Resolver *resolver = declarer->resolver;
    Entity *constructor = decl->name.entity;
    Set seen = {0};
    EACH (field, decl->fields) {
        Ref *label = &field->label;
        if (!label->name) {
            continue;
        }
        if (!set_add(resolver->scratch, &seen, label->name)) {
            diag_error(resolver->diags, label->span, "`%s` has the field `%s` more than once",
                       constructor->name->text, label->name->text);
        }
        label->entity = map_get2(&declarer->fields, label->name, data);
        if (!label->entity) {
            map_put2(resolver->scratch, &declarer->fields, label->name, data,
                     declare_label(declarer, ENTITY_FIELD, label, data));
            if (data->kind == ENTITY_DATA) {
                vec_push(resolver->arena, &data->as.data.fields, label->entity);
            } else {
                declare_unsupported(resolver, label->entity, "a field of a data family");
            }
        }
        vec_push(resolver->arena, &constructor->as.constructor.labels, label->entity);
    }
}

static void declare_constructor(Declarer *declarer, ConstructorDecl *decl, Entity *data) {
    Resolver *resolver = declarer->resolver;
    Entity *constructor = declare(resolver, ENTITY_CONSTRUCTOR, &decl->name, data);
    constructor->as.constructor.arity = decl->fields.count;
    constructor->as.constructor.infix = decl->infix;
    constructor->as.constructor.gadt_syntax = decl->result != NULL;
    if (data->kind == ENTITY_DATA) {
        vec_push(resolver->arena, &data->as.data.constructors, constructor);
    } else {
        declare_unsupported(resolver, constructor, "a constructor of a data family");
    }
    declare_fields(declarer, decl, data);
}

static void declare_data(Declarer *declarer, DataDecl *decl) {
    Entity *data = declare(declarer->resolver, ENTITY_DATA, &decl->head.name, NULL);
    data->as.data.is_newtype = decl->is_newtype;
    EACH (constructor, decl->constructors) {
        declare_constructor(declarer, constructor, data);
    }
}

static void declare_family(Resolver *resolver, DeclHead *head, Entity *class) {
    declare_unsupported(resolver, declare(resolver, ENTITY_FAMILY, &head->name, class), "a type family");
}

static void declare_class(Resolver *resolver, ClassDecl *decl) {
    Entity *class = declare(resolver, ENTITY_CLASS, &decl->head.name, NULL);
    EACH (signature, decl->body.signatures) {
        if (!signature->is_default) {
            vec_push(resolver->arena, &class->as.class.methods,
                     declare(resolver, ENTITY_METHOD, &signature->name, class));
        }
    }
    EACH (family, decl->families) {
        if ((*family)->kind == DECL_FAMILY) {
            declare_family(resolver, &(*family)->as.family, class);
        }
    }
}

static void declare_synonym(Declarer *declarer, Decl *decl) {
    Resolver *resolver = declarer->resolver;
    PatternSynonymDecl *pattern = &decl->as.pattern;
    Entity *synonym = declare(resolver, ENTITY_PATTERN, &pattern->name, NULL);
    synonym->as.pattern.arity = pattern->parameters.count;
    synonym->as.pattern.has_builder = pattern->implicit_builder || pattern->builder;
    synonym->as.pattern.pattern =
        NEW(resolver->arena, Snippet, .excerpt = pattern->excerpt, .extensions = resolver->module_extensions);
    EACH (parameter, pattern->parameters) {
        vec_push(resolver->arena, &synonym->as.pattern.parameters, parameter->name);
        if (pattern->record) {
            Ref label = *parameter;
            vec_push(resolver->arena, &synonym->as.pattern.labels,
                     declare_label(declarer, ENTITY_VALUE, &label, synonym));
        }
    }
    map_put(resolver->scratch, &resolver->synonyms, synonym, NEW(resolver->arena, OwnSynonym, .decl = decl));
}

static void admit_unknown_definitions(Resolver *resolver) {
    if (!resolver->has_unknown_definitions) {
        resolver->has_unknown_definitions = true;
        scope_add_open(resolver->scratch, resolver->module_scope, (Visibility){resolver->world->module, true},
                       (OpenExport){0});
    }
}

static void declare_decl(Declarer *declarer, Decl *decl) {
    Resolver *resolver = declarer->resolver;
    switch (decl->kind) {
    case DECL_DATA:
        declare_data(declarer, &decl->as.data);
        break;
    case DECL_SYNONYM:
        declare(resolver, ENTITY_SYNONYM, &decl->as.synonym.head.name, NULL);
        break;
    case DECL_CLASS:
        declare_class(resolver, &decl->as.class);
        break;
    case DECL_PATTERN_SYNONYM:
        declare_synonym(declarer, decl);
        break;
    case DECL_FOREIGN:
        declare(resolver, ENTITY_VALUE, &decl->as.signature.name, NULL)->problem = "a foreign import";
        break;
    case DECL_FAMILY:
        declare_family(resolver, &decl->as.family, NULL);
        break;
    case DECL_SPLICE:
        resolver->world->has_splices = true;
        admit_unknown_definitions(resolver);
        break;
    case DECL_INSTANCE:
    case DECL_DERIVING:
    case DECL_KIND_SIGNATURE:
    case DECL_PATTERN_SIGNATURE:
    case DECL_DEFAULT:
    case DECL_FAMILY_INSTANCE:
        break;
    }
}

/* A class instance names its `associated` families unqualified, however they are imported. */
static void declare_family_instance(Declarer *declarer, Decl *decl, bool associated) {
    Resolver *resolver = declarer->resolver;
    Ref *head = decl->kind == DECL_FAMILY_INSTANCE ? type_expr_head(decl->as.family_instance.left) : NULL;
    if (head && associated && !lookup_all(resolver, head, NAMESPACE_TYPE, false).count) {
        ExportList visible = table_find(&resolver->module_scope->all, NAMESPACE_TYPE, head->name);
        head->entity = visible.count ? world_entity(resolver->world, visible.items[0]->key)
                                     : world_missing(resolver->world, NULL, NAMESPACE_TYPE, head->name);
    }
    if (decl->kind != DECL_FAMILY_INSTANCE || !decl->as.family_instance.constructors.count) {
        return;
    }
    if (head) {
        resolve_type_ref(resolver, head, false);
    }
    Entity *family = head && head->entity->kind == ENTITY_FAMILY
                         ? head->entity
                         : world_missing(resolver->world, head ? head->entity->module : NULL, NAMESPACE_TYPE,
                                         head ? head->name : name_of(resolver->world->names, "family"));
    EACH (constructor, decl->as.family_instance.constructors) {
        declare_constructor(declarer, constructor, family);
    }
}

static void declare_values(Resolver *resolver, Block *values) {
    EACH (item, values->bindings) {
        Binding *binding = *item;
        Binders binders = {0};
        resolver->owner = (Owner){0};
        if (binding->pat) {
            collect_binders(resolver, binding->pat, &binders);
        } else {
            vec_push(resolver->arena, &binders, &binding->name);
        }
        if (resolver->owner.lenient) {
            admit_unknown_definitions(resolver);
        }
        EACH (binder, binders) {
            vec_push(resolver->arena, &binding->defines, declare(resolver, ENTITY_VALUE, *binder, NULL));
        }
    }
    resolver->owner = (Owner){0};
    EACH (signature, values->signatures) {
        if (resolver->world->in_base && !find_own(resolver, NAMESPACE_VALUE, signature->name.name)) {
            declare(resolver, ENTITY_VALUE, &signature->name, NULL);
        }
    }
}

/* GADT syntax has no infix form, so there GHC goes by the fixity declaration. */
static bool is_infix_by_fixity(const Entity *entity) {
    return entity->kind == ENTITY_CONSTRUCTOR && entity->as.constructor.gadt_syntax &&
           entity->name->text[0] == ':' && entity->as.constructor.arity == 2 &&
           !entity->as.constructor.labels.count;
}

static void declare_fixities(Declarer *declarer, const Block *block, Set *seen) {
    Resolver *resolver = declarer->resolver;
    EACH (decl, block->fixities) {
        Name name = decl->name.name;
        const Entities *fields = map_get(&declarer->labelled, name);
        Entities targets = fields ? VEC_SLICE(*fields, 0, fields->count) : (Entities){0};
        for (uint32_t space = 0; space < NAMESPACE_COUNT; space++) {
            Entity *entity = find_own(resolver, (Namespace)space, name);
            if (entity) {
                vec_push(resolver->arena, &targets, entity);
            }
        }
        EACH (target, targets) {
            (*target)->fixity = decl->fixity;
            decl->name.entity = *target;
            if (is_infix_by_fixity(*target)) {
                (*target)->as.constructor.infix = true;
            }
        }
        if (!targets.count && !resolver->has_unknown_definitions) {
            diag_error(resolver->diags, decl->name.span,
                       "`%s` has a fixity declaration but is not defined here", name->text);
        } else if (!set_add(resolver->scratch, seen, name)) {
            diag_error(resolver->diags, decl->name.span, "`%s` has more than one fixity declaration",
                       name->text);
        }
    }
}

/* The module that GHC defines them in exports the built-in names that can be imported. */
static void declare_built_ins(Resolver *resolver) {
    static const Known importable[] = {KNOWN_KIND_TYPE, KNOWN_KIND_CONSTRAINT, KNOWN_EQUALITY};
    for (size_t i = 0; i < COUNT_OF(importable); i++) {
        const Entity *entity = world_known(resolver->world, importable[i]);
        if (entity->module == resolver->world->module && resolver->world->in_base) {
            bring_into_scope(resolver, entity);
        }
    }
}

void declare_module(Resolver *resolver, Module *module) {
    Declarer declarer = {.resolver = resolver};
    scope_add_qualifier(resolver->scratch, resolver->module_scope, resolver->world->module);
    declare_built_ins(resolver);
    EACH (binding, module->values.bindings) {
        if (!(*binding)->pat) {
            set_add(resolver->scratch, &declarer.function_names, (*binding)->name.name);
        }
    }
    EACH (decl, module->decls) {
        declare_decl(&declarer, *decl);
    }
    EACH (decl, module->decls) {
        declare_family_instance(&declarer, *decl, false);
        if ((*decl)->kind == DECL_INSTANCE) {
            EACH (family, (*decl)->as.instance.families) {
                declare_family_instance(&declarer, *family, true);
            }
        }
    }
    declare_values(resolver, &module->values);

    Set with_fixity = {0};
    declare_fixities(&declarer, &module->values, &with_fixity);
    EACH (decl, module->decls) {
        if ((*decl)->kind == DECL_CLASS) {
            declare_fixities(&declarer, &(*decl)->as.class.body, &with_fixity);
        }
    }
}
