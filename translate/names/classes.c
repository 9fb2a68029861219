/* classes.c: the bodies of classes and instances. A default method is kept as text, and read again for each
 * instance that leaves the method out. */
#include "translate/names/generated.h"
#include "translate/names/resolver.h"

/* The methods of a class or an instance, by the names that the class gave them. */
typedef struct {
    Resolver *resolver;
    const Entity *class;
    MAP(Entity *) by_name;
    MAP(Binding *) bindings; /* By method. */
} Members;

static const char *method_suggestion(const Members *members, Name name) {
    Names methods = {0};
    EACH (method, members->class->as.class.methods) {
        vec_push(members->resolver->arena, &methods, (*method)->name);
    }
    return suggestion_text(members->resolver, name, methods);
}

/* GHC's class may have a method that ours has as a plain function, or lacks. */
static bool may_be_method_in_ghc(const Members *members, Name name) {
    const Resolver *resolver = members->resolver;
    if (!members->class->in_base || resolver->world->in_base) {
        return false;
    }
    ExportList visible = table_find(&resolver->frame.scope->all, NAMESPACE_VALUE, name);
    EACH (export, visible) {
        if ((*export)->key.missing || world_entity(resolver->world, (*export)->key)->in_base) {
            return true;
        }
    }
    return !*method_suggestion(members, name);
}

static void report_stranger(const Members *members, const Ref *ref) {
    Diags *diags = members->resolver->diags;
    if (may_be_method_in_ghc(members, ref->name)) {
        diag_warning(diags, ref->span,
                     "`%s` is not a method of `%s` in hs2coq's base library, so this definition is ignored",
                     ref->name->text, members->class->name->text);
    } else {
        diag_error(diags, ref->span, "`%s` is not a method of the class `%s`%s", ref->name->text,
                   members->class->name->text,
                   may_suggest(members->resolver) ? method_suggestion(members, ref->name) : "");
    }
}

static bool attach_binding(Members *members, Binding *binding, bool quietly) {
    Resolver *resolver = members->resolver;
    Entity *method = map_get(&members->by_name, binding->name.name);
    if (!method) {
        if (!quietly) {
            report_stranger(members, &binding->name);
        }
        return false;
    }
    const Binding *earlier = map_get(&members->bindings, method);
    if (earlier) {
        diag_error(resolver->diags, binding->span, "`%s` is defined more than once",
                   binding->name.name->text);
        diag_note(resolver->diags, earlier->span, "it is also defined here");
        return false;
    }
    map_put(resolver->scratch, &members->bindings, method, binding);
    binding->name.entity = method;
    binding->defines = VEC_OF(resolver->world->tree, Entities, method);
    return true;
}

/* Drops the bindings that define no method. */
static void attach_bindings(Members *members, Block *body, bool quietly) {
    uint32_t kept = 0;
    EACH (binding, body->bindings) {
        if (attach_binding(members, *binding, quietly)) {
            body->bindings.items[kept++] = *binding;
        }
    }
    body->bindings.count = kept;
}

void resolve_class(Resolver *resolver, ClassDecl *class) {
    Members members = {.resolver = resolver, .class = class->head.name.entity};
    EACH (method, members.class->as.class.methods) {
        map_put(resolver->scratch, &members.by_name, (*method)->name, *method);
    }
    attach_bindings(&members, &class->body, false);
    resolve_facts(resolver, &class->body, NULL);
    EACH (signature, class->body.signatures) {
        resolve_type(resolver, signature->type);
        if (!signature->is_default) {
            continue;
        }
        signature->name.entity = map_get(&members.by_name, signature->name.name);
        Binding *binding = signature->name.entity ? map_get(&members.bindings, signature->name.entity) : NULL;
        if (binding) {
            binding->signature = signature->type;
        } else {
            diag_error(resolver->diags, signature->name.span,
                       "`%s` has a default signature but no default definition", signature->name.name->text);
        }
    }
    EACH (item, class->body.bindings) {
        Binding *binding = *item;
        uint32_t errors = resolver->diags->error_count;
        Snippet *snippet = NEW(resolver->arena, Snippet, .excerpt = binding->excerpt,
                               .extensions = resolver->module_extensions);
        Frame frame = enter_recording(resolver, snippet);
        resolve_top_binding(resolver, binding);
        resolver->frame = frame;
        binding->name.entity->as.method.default_body =
            resolver->diags->error_count == errors ? snippet : NULL;
    }
}

static void add_default(Resolver *resolver, Block *body, Entity *method, Span at) {
    const Snippet *snippet = method->as.instance_method.method->as.method.default_body;
    ParseContext context = snippet_context(resolver->world);
    const Block *block =
        snippet ? parse_snippet(&context, resolver->scratch, snippet->excerpt, snippet->extensions, at)
                : NULL;
    if (!block || block->bindings.count != 1) {
        return;
    }
    Binding *binding = block->bindings.items[0];
    binding->from_default = true;
    binding->name.entity = method;
    binding->defines = VEC_OF(resolver->world->tree, Entities, method);
    Frame frame = enter_snippet(resolver, snippet);
    resolve_top_binding(resolver, binding);
    resolver->frame = frame;
    vec_push(resolver->world->tree, &body->bindings, binding);
}

static void attach_instance_signatures(Members *members, Block *body) {
    uint32_t kept = 0;
    EACH (signature, body->signatures) {
        signature->name.entity = map_get(&members->by_name, signature->name.name);
        Binding *binding =
            signature->name.entity ? map_get(&members->bindings, signature->name.entity) : NULL;
        if (binding) {
            resolve_type(members->resolver, signature->type);
            binding->signature = signature->type;
            body->signatures.items[kept++] = *signature;
        } else if (signature->name.entity || !members->class->in_base) {
            diag_error(members->resolver->diags, signature->name.span,
                       "`%s` has a type signature but no definition", signature->name.name->text);
        }
    }
    body->signatures.count = kept;
}

static void resolve_methods(Resolver *resolver, Entity *instance, Block *body) {
    World *world = resolver->world;
    Members members = {.resolver = resolver, .class = instance->parent};
    EACH (class_method, members.class->as.class.methods) {
        Name name = name_of(world->names, ARENA_JOIN(resolver->scratch, instance->name->text, ": ",
                                                     (*class_method)->name->text));
        Entity *method = world_define(world, ENTITY_INSTANCE_METHOD, name, instance->span);
        method->parent = instance;
        method->as.instance_method.method = *class_method;
        vec_push(world->arena, &instance->as.instance.methods, method);
        map_put(resolver->scratch, &members.by_name, (*class_method)->name, method);
    }
    attach_bindings(&members, body, instance->as.instance.derived);
    attach_instance_signatures(&members, body);
    resolve_facts(resolver, body, instance);
    EACH (binding, body->bindings) {
        (*binding)->name.entity->span = (*binding)->span;
        (*binding)->name.entity->as.instance_method.written = true;
        resolve_top_binding(resolver, *binding);
    }
    EACH (method, instance->as.instance.methods) {
        /* The default of a method without a field is one function for all instances. */
        if (!map_get(&members.bindings, *method) && !(*method)->as.instance_method.method->coq.plain) {
            add_default(resolver, body, *method, instance->span);
        }
    }
}

Entity *instance_define(World *world, Entity *class, const char *description, Span span) {
    Name name = name_format(world->names, "instance %s", description);
    for (uint32_t rank = 2; world_find(world, world_module_at(world, span), NAMESPACE_VALUE, name); rank++) {
        name = name_format(world->names, "instance %s %u", description, rank);
    }
    Entity *instance = world_define(world, ENTITY_INSTANCE, name, span);
    instance->parent = class;
    if (entity_is_missing(class)) {
        instance->problem =
            class->module
                ? arena_format(world->arena, "the class `%s` from `%s`, which is missing", class->name->text,
                               class->module->text)
                : arena_format(world->arena, "the class `%s` from a missing module", class->name->text);
    } else if (class->kind != ENTITY_CLASS) {
        instance->problem = "an instance of a constraint synonym";
    }
    return instance;
}

/* Lists the constructors of an instance's head, which tell it from the others. */
static void describe(Buffer *out, const TypeExpr *type) {
    switch (type->kind) {
    case TYPE_EXPR_CON:
        buffer_format(out, "%s%s", out->size ? " " : "", type->as.con.ref.name->text);
        break;
    case TYPE_EXPR_APP:
        describe(out, type->as.app.function);
        describe(out, type->as.app.argument);
        break;
    case TYPE_EXPR_FUNCTION:
        buffer_add_text(out, " ->");
        describe(out, type->as.function.from);
        describe(out, type->as.function.to);
        break;
    case TYPE_EXPR_LIST:
        buffer_add_text(out, " []");
        describe(out, type->as.element);
        break;
    case TYPE_EXPR_TUPLE:
        buffer_format(out, " (%u)", type->as.tuple.count);
        EACH (item, type->as.tuple) {
            describe(out, *item);
        }
        break;
    case TYPE_EXPR_FORALL:
        describe(out, type->as.forall.body);
        break;
    case TYPE_EXPR_KINDED:
        describe(out, type->as.kinded.type);
        break;
    case TYPE_EXPR_VAR:
    case TYPE_EXPR_WILD:
    case TYPE_EXPR_OPERATORS:
    case TYPE_EXPR_UNSUPPORTED:
        break;
    }
}

void resolve_instance(Resolver *resolver, Decl *decl) {
    World *world = resolver->world;
    InstanceDecl *instance = &decl->as.instance;
    resolve_type(resolver, instance->type);
    const Ref *head = type_expr_head(instance->type);
    Entity *class =
        head ? head->entity : world_missing(world, NULL, NAMESPACE_TYPE, name_of(world->names, "_"));
    if (class->kind == ENTITY_DATA || class->kind == ENTITY_CONSTRUCTOR) {
        diag_error(resolver->diags, head ? head->span : decl->span, "`%s` is not a class", class->name->text);
    }
    Buffer description = {.arena = resolver->arena};
    describe(&description, instance->type);
    instance->entity = instance_define(world, class, buffer_text(&description), decl->span);
    instance->entity->as.instance.overlap =
        instance->overlap != OVERLAP_NONE                                            ? instance->overlap
        : extension_on(resolver->module_extensions, EXTENSION_INCOHERENT_INSTANCES)  ? OVERLAP_INCOHERENT
        : extension_on(resolver->module_extensions, EXTENSION_OVERLAPPING_INSTANCES) ? OVERLAP_BOTH
                                                                                     : OVERLAP_NONE;
    if (!head) {
        instance->entity->problem = "an instance whose class cannot be told";
    }
    if (instance->entity->problem) {
        instance->body = (Block){0};
    } else {
        resolve_methods(resolver, instance->entity, &instance->body);
    }
}

Decl *instance_from_snippet(World *world, Arena *scratch, Entity *instance, const Snippet *body) {
    Decl *decl =
        NEW(world->tree, Decl, .kind = DECL_INSTANCE, .span = instance->span, .as.instance.entity = instance);
    /* The user wrote none of this text, so passing a limit of the parser's is no error. */
    Diags faults = {.arena = world->arena};
    ParseContext context = snippet_context(world);
    context.diags = &faults;
    const Block *block = body && !instance->problem ? parse_snippet(&context, scratch, body->excerpt,
                                                                    body->extensions, instance->span)
                                                    : NULL;
    if (faults.error_count) {
        instance->problem =
            arena_format(world->arena, "derived code that is too large (%s)", faults.list.items[0].text);
    }
    if (instance->problem) {
        return decl;
    }
    Resolver resolver = {.world = world, .arena = world->arena, .scratch = scratch, .diags = world->diags};
    if (block) {
        decl->as.instance.body = *block;
        enter_snippet(&resolver, body);
    }
    resolve_methods(&resolver, instance, &decl->as.instance.body);
    return decl;
}
