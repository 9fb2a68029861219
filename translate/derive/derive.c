/* derive.c: works out the head of each requested instance. All heads are in the world before any body is
 * written or any context is solved, since those depend on each other. */
#include "translate/derive/derive.h"

#include "support/graph.h"
#include "translate/derive/strategy.h"
#include "translate/names/generated.h"
#include "translate/names/shape.h"
#include "translate/types/infer.h"

typedef struct {
    Request *request;
    const Deriving *deriving;
    Type *via;
    Extensions extensions;
} Job;

typedef struct {
    World *world;
    Arena *arena, *scratch;
    Module *module;
    VEC(Job) jobs;
    MAP(const Set *) cycles;
} Deriver;

static void find_cycles(Deriver *deriver) {
    Arena *arena = deriver->scratch;
    Entities types = {0};
    MAP(uint32_t *) positions = {0};
    EACH (entity, deriver->world->defined) {
        if ((*entity)->kind == ENTITY_DATA) {
            map_put(arena, &positions, *entity, NEW(arena, uint32_t, types.count));
            vec_push(arena, &types, *entity);
        }
    }
    Indices *edges = NEW_ARRAY(arena, Indices, types.count + 1);
    for (uint32_t i = 0; i < types.count; i++) {
        EACH (constructor, types.items[i]->as.data.constructors) {
            Type *field = NULL;
            for (Type *rest = type_scheme(arena, (*constructor)->type).body;
                 type_is_function(rest, &field, &rest);) {
                Entities mentioned = type_constructors(arena, field);
                EACH (entity, mentioned) {
                    const uint32_t *position = map_get(&positions, *entity);
                    if (position) {
                        vec_push(arena, &edges[i], *position);
                    }
                }
            }
        }
    }
    Components components = graph_components(arena, edges, types.count);
    EACH (component, components) {
        Set *cycle = component->cyclic ? NEW_ARRAY(arena, Set, 1) : NULL;
        for (uint32_t i = 0; cycle && i < component->nodes.count; i++) {
            set_add(arena, cycle, types.items[component->nodes.items[i]]);
            map_put(arena, &deriver->cycles, types.items[component->nodes.items[i]], cycle);
        }
    }
}

/* Reads a type in which the variables of `scope` are bound. Its other variables are appended to that. */
static Scheme read_in_scope(const Deriver *deriver, TypeExpr *syntax, TypeVars *scope) {
    Arena *arena = deriver->arena;
    if (syntax->kind == TYPE_EXPR_CON && syntax->as.con.ref.entity->kind != ENTITY_SYNONYM) {
        return (Scheme){.body = type_con(arena, syntax->as.con.ref.entity)};
    }
    Scheme scheme = type_scheme(arena, infer_closed_type(deriver->world, deriver->module, syntax));
    Types replacements = {0};
    EACH (var, scheme.vars) {
        TypeVar *same = NULL;
        EACH (bound, *scope) {
            same = (*bound)->name == (*var)->name ? *bound : same;
        }
        if (!same) {
            vec_push(arena, scope, *var);
        }
        vec_push(arena, &replacements, same ? same->type : (*var)->type);
    }
    Scheme result = {.body = type_substitute(arena, scheme.body, scheme.vars, replacements)};
    EACH (constraint, scheme.context) {
        vec_push(arena, &result.context, type_substitute(arena, *constraint, scheme.vars, replacements));
    }
    return result;
}

/* Keeps, for `deriving anyclass`, what each default signature asks of the class's parameters. */
static void record_default_contexts(const Deriver *deriver, const ClassDecl *decl) {
    TypeVars parameters = decl->head.name.entity->as.class.parameters;
    EACH (signature, decl->body.signatures) {
        if (!signature->is_default) {
            continue;
        }
        TypeVars scope = VEC_SLICE(parameters, 0, parameters.count);
        Scheme scheme = read_in_scope(deriver, signature->type, &scope);
        EACH (constraint, scheme.context) {
            TypeVars free = VEC_SLICE(parameters, 0, parameters.count);
            type_free_vars(deriver->arena, *constraint, &free);
            if (free.count == parameters.count) {
                vec_push(deriver->arena, &signature->name.entity->as.method.default_context, *constraint);
            }
        }
    }
}

static Alternative alternative_at(Arena *arena, Entity *constructor, Type *saturated) {
    Alternative alternative = {.constructor = constructor};
    Scheme scheme = type_scheme(arena, constructor->type);
    Type *result = scheme.body;
    for (uint32_t i = 0; i < constructor->as.constructor.arity; i++) {
        Type *field = NULL;
        vec_push(arena, &alternative.fields,
                 type_is_function(result, &field, &result)
                     ? field
                     : type_unknown(arena, "a field whose type is not known"));
    }
    Types replacements = {0};
    if (type_match_partly(arena, result, saturated, scheme.vars, &replacements)) {
        alternative.is_plain = !scheme.context.count;
        for (uint32_t i = 0; i < replacements.count; i++) {
            const TypeVar *var = scheme.vars.items[i];
            alternative.is_plain &=
                replacements.items[i] != var->type || !type_mentions(arena, scheme.body, var);
        }
        EACH (field, alternative.fields) {
            *field = type_substitute(arena, *field, scheme.vars, replacements);
        }
        result = saturated;
    }
    result = type_expand(result);
    const Type *last = result->kind == TYPE_APP ? type_expand(result->as.app.argument) : NULL;
    alternative.element = last && last->kind == TYPE_VAR ? last->as.var : NULL;
    return alternative;
}

static void list_alternatives(Request *request) {
    World *world = request->world;
    TypeVars parameters = request->data->as.data.parameters;
    Types given = {0};
    type_spine(world->arena, request->subject, &given);
    Type *saturated = request->subject;
    for (uint32_t i = given.count; i < parameters.count; i++) {
        saturated =
            type_app(world->arena, saturated,
                     type_var_new(world->arena, parameters.items[i]->name, parameters.items[i]->kind)->type);
    }
    EACH (constructor, request->data->as.data.constructors) {
        vec_push(world->arena, &request->alternatives, alternative_at(world->arena, *constructor, saturated));
    }
}

/* `partial` is the class short of its last argument. */
static Request *add_request(Deriver *deriver, const Deriving *deriving, Type *partial, Type *subject) {
    World *world = deriver->world;
    Request *request = NEW(deriver->scratch, Request, .world = world, .span = deriving->type->span,
                           .class = type_head(partial), .subject = subject, .data = type_head(subject));
    type_spine(deriver->arena, partial, &request->class_arguments);
    if (!request->class) {
        const Ref *head = type_expr_head(deriving->type);
        request->class =
            head ? head->entity : world_missing(world, NULL, NAMESPACE_TYPE, name_of(world->names, "_"));
    }
    const char *description = arena_format(deriver->scratch, "%s %s", request->class->name->text,
                                           request->data ? request->data->name->text : "_");
    request->instance = instance_define(world, request->class, description, request->span);
    request->instance->as.instance.derived = true;
    request->instance->as.instance.overlap = deriving->overlap;
    if (request->class->kind == ENTITY_DATA) {
        request->instance->problem = NULL; /* It was taken for a synonym, and would silence the error. */
        request_reject(request, "that is not a class");
    } else if (request->class->kind == ENTITY_CLASS &&
               request->class->as.class.parameters.count != request->class_arguments.count + 1) {
        request_reject(request, "the class needs another number of arguments");
    }
    if (request->data && request->data->kind == ENTITY_DATA) {
        request->cycle = map_get(&deriver->cycles, request->data);
        list_alternatives(request);
    }
    vec_push(deriver->scratch, &deriver->jobs, (Job){.request = request, .deriving = deriving});
    return request;
}

/* How many arguments the last parameter of a class takes. */
static uint32_t open_parameters(const Entity *class) {
    uint32_t count = 0;
    if (class && class->kind == ENTITY_CLASS && class->as.class.parameters.count) {
        for (Type *kind = vec_last(class->as.class.parameters)->kind;
             kind && type_is_function(kind, NULL, &kind);) {
            count++;
        }
    }
    return count;
}

/* New variables for the first `count` parameters. Kind variables become `Type`. */
static TypeVars copy_parameters(World *world, TypeVars parameters, uint32_t count) {
    Arena *arena = world->arena;
    TypeVars copies = {0};
    for (uint32_t i = 0; i < count; i++) {
        Type *kind = parameters.items[i]->kind;
        TypeVars kind_vars = {0};
        Types stars = {0};
        if (kind) {
            type_free_vars(arena, kind, &kind_vars);
        }
        while (stars.count < kind_vars.count) {
            vec_push(arena, &stars, type_con(arena, world_known(world, KNOWN_KIND_TYPE)));
        }
        vec_push(arena, &copies,
                 type_var_new(arena, parameters.items[i]->name,
                              kind ? type_substitute(arena, kind, kind_vars, stars) : NULL));
    }
    return copies;
}

static void add_clause(Deriver *deriver, Entity *data, const Deriving *deriving) {
    Arena *arena = deriver->arena;
    TypeVars parameters = data->as.data.parameters;
    TypeVars scope = copy_parameters(deriver->world, parameters, parameters.count);
    Type *partial = read_in_scope(deriver, deriving->type, &scope).body;
    uint32_t open = open_parameters(type_head(partial));
    uint32_t kept = open < parameters.count ? parameters.count - open : 0;
    TypeVars vars = VEC_SLICE(scope, 0, kept);
    Request *request = add_request(deriver, deriving, partial,
                                   type_apply(arena, type_con(arena, data), type_vars_types(arena, vars)));
    type_free_vars(arena, partial, &vars);
    request->vars = vars;
    if (open > parameters.count) {
        request_reject(request,
                       arena_format(arena, "the class is for types that take at least %u parameter%s", open,
                                    open == 1 ? "" : "s"));
    }
}

static void add_standalone(Deriver *deriver, const Deriving *deriving) {
    TypeVars vars = {0};
    Scheme scheme = read_in_scope(deriver, deriving->type, &vars);
    Type *head = type_expand(scheme.body);
    bool is_applied = head->kind == TYPE_APP;
    Request *request = add_request(deriver, deriving, is_applied ? head->as.app.function : head,
                                   is_applied ? head->as.app.argument
                                              : type_unknown(deriver->arena, "a type that is not known"));
    request->vars = vars;
    const TypeExpr *syntax = deriving->type;
    bool is_wild = syntax->kind == TYPE_EXPR_FORALL && syntax->as.forall.context.count == 1 &&
                   syntax->as.forall.context.items[0]->kind == TYPE_EXPR_WILD;
    request->has_context = !is_wild;
    request->context = is_wild ? (Types){0} : scheme.context;
}

/* Every type is Typeable already, so GHC ignores a request for that. */
static bool asks_for_typeable(const Deriving *deriving) {
    const Ref *class = type_expr_head(deriving->type);
    return class && name_is(class->name, "Typeable") &&
           (entity_is_missing(class->entity) ||
            text_starts_with(class->entity->module->text, "Data.Typeable"));
}

static void collect_jobs(Deriver *deriver) {
    EACH (item, deriver->module->decls) {
        const Decl *decl = *item;
        if (decl->kind == DECL_CLASS) {
            record_default_contexts(deriver, &decl->as.class);
        } else if (decl->kind == DECL_DERIVING && !asks_for_typeable(&decl->as.deriving)) {
            add_standalone(deriver, &decl->as.deriving);
        } else if (decl->kind == DECL_DATA) {
            EACH (deriving, decl->as.data.deriving) {
                if (!asks_for_typeable(deriving)) {
                    add_clause(deriver, decl->as.data.head.name.entity, deriving);
                }
            }
        }
    }
}

static void read_strategy(const Deriver *deriver, Job *job) {
    Request *request = job->request;
    TypeVars scope = VEC_SLICE(request->vars, 0, request->vars.count);
    job->via = job->deriving->via ? read_in_scope(deriver, job->deriving->via, &scope).body : NULL;
    job->extensions = module_at(deriver->module, job->deriving->type->span)->extensions;
    derive_note_forwarding(request, job->deriving->strategy, job->via, job->extensions);
}

static Decls read_instances(const Deriver *deriver) {
    World *world = deriver->world;
    Decls decls = {0};
    for (uint32_t i = 0; i < deriver->jobs.count; i++) {
        vec_push(world->tree, &decls, NEW_ARRAY(world->tree, Decl, 1));
    }
    Arena *scratch = arena_open_scratch();
    const ArenaMark start = arena_mark(world->tree);
    for (uint32_t i = 0; i < deriver->jobs.count; i++) {
        const Request *request = deriver->jobs.items[i].request;
        Decl *decl = decls.items[i];
        *decl = *instance_from_snippet(world, scratch, request->instance, request->body);
        decl->as.instance.start = start;
        decl->as.instance.end = arena_mark(world->tree);
        arena_clear(scratch);
    }
    arena_close(scratch);
    return decls;
}

bool derive_instances(World *world, Module *module) {
    uint32_t errors = world->diags->error_count;
    Deriver deriver = {
        .world = world, .arena = world->arena, .scratch = arena_open_scratch(), .module = module};
    find_cycles(&deriver);
    collect_jobs(&deriver);
    Requests requests = {0};
    const ArenaMark before_text = arena_mark(world->tree);
    EACH (job, deriver.jobs) {
        request_update_type(job->request);
        if (!job->request->instance->problem) {
            world_add_instance(world, job->request->instance);
            vec_push(deriver.scratch, &requests, job->request);
            read_strategy(&deriver, job);
        }
    }
    EACH (job, deriver.jobs) {
        if (!job->request->instance->problem) {
            derive_methods(job->request, job->deriving->strategy, job->via, job->extensions);
        }
    }
    infer_contexts(world, requests);

    const ArenaMark after_text = arena_mark(world->tree);
    Decls decls = read_instances(&deriver);
    arena_release_between(world->tree, before_text, after_text);
    arena_close(deriver.scratch);
    vec_append(world->tree, &decls, module->decls);
    module->decls = decls;
    return world->diags->error_count == errors;
}
