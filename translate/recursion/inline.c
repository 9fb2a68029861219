#include "translate/recursion/inline.h"

#include "translate/entities/readers.h"
#include "translate/program/evidence.h"
#include "translate/recursion/signature.h"

/* Polymorphic recursion would unfold for ever, and nested instances can double at each level. */
enum { DEPTH_LIMIT = 60, GROWTH_LIMIT = 200000 };

/* A body that is being inlined. */
typedef struct Frame Frame;
struct Frame {
    Frame *outer;
    uint32_t depth;
    const Entity *entity;
    Types type_arguments;
    Var *var; /* What it calls itself. */
    bool recursive;
};

typedef struct {
    TermVisitor visitor;
    Resolver *resolver;
    const Set *instances; /* Or NULL. */
    InlinePolicy *policy; /* Or NULL. */
    MAP(Function *) locals;
    Set inlined; /* Vars. */
    Frame *frame;
    const Term *typed; /* Its context states its type, so it needs no cast. */
    uint32_t growth;
    const Term *stuck;
} Inliner;

static void rewrite(TermVisitor *visitor, Term *term);

typedef struct {
    TermVisitor visitor;
    Span span;
} Placer;

/* Imported code has no positions, so messages about it point at the call that brought it here. */
static void place(TermVisitor *visitor, Term *term) {
    if (!term->span.source) {
        term->span = ((Placer *)visitor)->span;
    }
    term_visit_children(visitor, term);
}

static void rewrite_body(Inliner *inliner, Term *body) {
    const Term *outer = inliner->typed;
    for (inliner->typed = body; inliner->typed->kind == TERM_FUN;) {
        inliner->typed = inliner->typed->as.binder.body;
    }
    rewrite(&inliner->visitor, body);
    inliner->typed = outer;
}

const Entity *inline_needed_instance(Resolver *resolver, const Term *use, const Set *instances) {
    const Entities needed = dependencies_instances(resolver->dependencies, use);
    EACH (instance, needed) {
        if (set_has(instances, *instance)) {
            return *instance;
        }
    }
    return NULL;
}

static bool needs_instance(const Inliner *inliner, const Term *use) {
    return inliner->instances && inline_needed_instance(inliner->resolver, use, inliner->instances);
}

static InlineAction decide(const Inliner *inliner, Term *call, const Term *head) {
    if (inliner->policy) {
        return inliner->policy->decide(inliner->policy, call);
    }
    return needs_instance(inliner, head) ? INLINE_UNFOLD : INLINE_KEEP;
}

static Callee callee_of(const Inliner *inliner, const Term *name) {
    Entity *entity = name_entity(name);
    if (!entity || !entity->type || name->explicit_form) {
        return (Callee){0};
    }
    Arena *arena = inliner->resolver->arena;
    const Types arguments = name_type_arguments(arena, name, type_scheme(arena, entity->type).vars);
    return callee_resolve(inliner->resolver->program->world, entity, arguments);
}

static Frame *find_frame(const Inliner *inliner, Callee callee) {
    for (Frame *frame = inliner->frame; frame; frame = frame->outer) {
        bool same = frame->entity == callee.entity;
        for (uint32_t i = 0; same && i < callee.type_arguments.count; i++) {
            Type *left = type_resolve(frame->type_arguments.items[i]);
            Type *right = type_resolve(callee.type_arguments.items[i]);
            same = left == right || type_equal(left, right);
        }
        if (same) {
            return frame;
        }
    }
    return NULL;
}

static Unfolding unfold(Inliner *inliner, const Term *name, Entity *entity) {
    Arena *arena = inliner->resolver->arena;
    if (name->kind == TERM_GLOBAL) {
        return unfoldings_find(inliner->resolver->unfoldings, entity, FORM_SOURCE);
    }
    const Function *function = map_get(&inliner->locals, name->as.name.var);
    if (!function || entity->coq.custom) {
        return (Unfolding){0};
    }
    set_add(arena, &inliner->inlined, function->var);
    const Scheme scheme = type_scheme(arena, entity->type);
    Term *body = term_fun(arena, binders_explicit(arena, function->binders), function->body);
    return (Unfolding){scheme.vars, scheme.body, term_without_generics(arena, body)};
}

static Name local_name(Program *program, const Term *name, const Entity *entity) {
    if (name->kind == TERM_LOCAL) {
        return name->as.name.var->name;
    }
    entity = entity_is_own_method(entity) ? entity->parent : entity;
    if (entity->kind == ENTITY_INSTANCE_METHOD) {
        entity = entity->as.instance_method.method;
    }
    const Name spelled = coq_mangle(program->names, entity->name, true);
    return text_starts_with(spelled->text, "lop_") ? name_of(program->names, "go") : spelled;
}

/* The rewritten body of `callee`, and its type. NULL if there is none to be had. */
static Term *expand(Inliner *inliner, const Term *name, Callee callee, Type **type) {
    Arena *arena = inliner->resolver->arena;
    const Unfolding unfolding = unfold(inliner, name, callee.entity);
    const uint32_t depth = inliner->frame ? inliner->frame->depth + 1 : 0;
    if (!unfolding.body || unfolding.variables.count != callee.type_arguments.count || depth > DEPTH_LIMIT ||
        inliner->growth > GROWTH_LIMIT) {
        return NULL;
    }
    inliner->growth += term_size(unfolding.body);
    Resolver *resolver = inliner->resolver;
    if (resolver->current && entity_is_reader(resolver->current->entity) && !callee.entity->in_base &&
        !reader_advances(callee.entity)) {
        set_add(resolver->program->arena, &resolver->may_stall, resolver->current);
    }
    Term *body = term_copy(arena, unfolding.body);
    term_retype(arena, body, unfolding.variables, callee.type_arguments);
    if (callee.entity->module && !world_owns(inliner->resolver->program->world, callee.entity->module)) {
        place(&(Placer){{place}, name->span}.visitor, body);
    }
    *type = type_substitute(arena, unfolding.type, unfolding.variables, callee.type_arguments);

    Var *var =
        NEW(arena, Var, .name = local_name(inliner->resolver->program, name, callee.entity), .type = *type);
    Frame frame = {inliner->frame, depth, callee.entity, callee.type_arguments, var, false};
    inliner->frame = &frame;
    rewrite_body(inliner, body);
    inliner->frame = frame.outer;
    if (!frame.recursive) {
        return body;
    }
    const Function function = {.var = var, .type = term_type(arena, *type), .body = body, .span = name->span};
    return NEW(arena, Term, .kind = TERM_LETREC,
               .as.letrec = {VEC_OF(arena, Functions, function), term_local(arena, var)});
}

/* Whether it is a call whose result has the same type whatever its arguments. */
static bool has_plain_result(Arena *arena, Term *term) {
    const Term *head = term_head(term);
    const Entity *entity = head->kind == TERM_GLOBAL ? head->as.name.entity : NULL;
    if (!entity || !entity->type) {
        return false;
    }
    Type *result = type_after(type_scheme(arena, entity->type).body, term_arguments(arena, term).count);
    return result && type_expand(result)->kind == TYPE_CON;
}

static Term *expand_call(Inliner *inliner, const Term *call, const Term *name, Callee callee) {
    Arena *arena = inliner->resolver->arena;
    Type *type = NULL;
    Term *body = expand(inliner, name, callee, &type);
    if (!body) {
        return NULL;
    }
    const Terms arguments = term_arguments(arena, call);
    const bool declared = body->kind == TERM_LETREC && body->as.letrec.body->kind == TERM_LOCAL &&
                          !body->as.letrec.body->as.name.var->entity;
    Term *result = term_reduce(arena, body, type, arguments);
    Type *result_type = type_after(type, arguments.count);
    if (result_type && !declared && call != inliner->typed && !has_plain_result(arena, result)) {
        result = term_cast(arena, result, term_type(arena, result_type));
    }
    result->span = call->span;
    return result;
}

/* A lifted method of this module can stand for the call, unless its own context needs the instance. */
static Term *lifted_reference(const Inliner *inliner, Callee callee) {
    Program *program = inliner->resolver->program;
    const Definition *definition = program_find(callee.entity);
    if (callee.entity->kind != ENTITY_INSTANCE_METHOD || !definition || !definition->sentence ||
        (definition->hidden && !inliner->resolver->current->hidden)) {
        return NULL;
    }
    Term *reference = program_reference(program, callee.entity, callee.type_arguments);
    return needs_instance(inliner, reference) ? NULL : reference;
}

/* A bare numeral is read as a `Z` only after `fromInteger` itself, which is about to go. */
static void keep_literal(const Inliner *inliner, Term *call) {
    Program *program = inliner->resolver->program;
    Entity *from_integer = world_known(program->world, KNOWN_FROM_INTEGER);
    if (call->kind != TERM_APP || name_entity(call->as.app.head) != from_integer) {
        return;
    }
    Argument *argument = &call->as.app.arguments.items[0];
    if (argument->value->kind == TERM_NUMBER) {
        Type *integer = type_con(program->arena, world_known(program->world, KNOWN_INTEGER));
        Term *literal = program_reference(program, from_integer, VEC_OF(program->arena, Types, integer));
        argument->value = term_app(program->arena, literal, argument->value);
    }
}

static void rewrite_call(Inliner *inliner, Term *call, Term *name) {
    const InlineAction action = decide(inliner, call, name);
    if (action == INLINE_REVISIT) {
        rewrite(&inliner->visitor, call);
        return;
    }
    name = term_head(call);
    const bool needed = action == INLINE_UNFOLD;
    if (!needed && (inliner->instances || inliner->policy || !inliner->frame)) {
        return;
    }
    const Callee callee = callee_of(inliner, name);
    Frame *frame = callee.entity ? find_frame(inliner, callee) : NULL;
    if (!frame && !needed) {
        return;
    }
    keep_literal(inliner, call);
    Term *reference = NULL;
    if (frame) {
        frame->recursive = true;
        reference = term_local(inliner->resolver->arena, frame->var);
    } else if (callee.entity && !inliner->policy) {
        reference = lifted_reference(inliner, callee);
    }
    if (reference) {
        reference->span = name->span;
        *name = *reference;
        return;
    }
    const Term *result = callee.entity ? expand_call(inliner, call, name, callee) : NULL;
    if (result) {
        *call = *result;
    } else if (!inliner->stuck) {
        inliner->stuck = name;
    }
}

static void rewrite(TermVisitor *visitor, Term *term) {
    Inliner *inliner = (Inliner *)visitor;
    Arena *arena = inliner->resolver->arena;
    if (inliner->stuck) {
        return;
    }
    if (evidence_hole(term) && decide(inliner, term, term) == INLINE_UNFOLD) {
        inliner->stuck = term;
        return;
    }
    Term *head = term_head(term);
    if (term_is_name(head)) {
        if (term->kind == TERM_APP) {
            EACH (argument, term->as.app.arguments) {
                rewrite(visitor, argument->value);
            }
        }
        rewrite_call(inliner, term, head);
        return;
    }
    if (term->kind == TERM_LET && term->as.let.definition->var) {
        map_put(arena, &inliner->locals, term->as.let.definition->var, term->as.let.definition);
    } else if (term->kind == TERM_LETREC) {
        EACH (function, term->as.letrec.functions) {
            map_put(arena, &inliner->locals, function->var, function);
        }
    }
    term_visit_children(visitor, term);
    term_flatten(arena, term);
    const Var *var = term->kind == TERM_LET ? term->as.let.definition->var : NULL;
    if (var && set_has(&inliner->inlined, var) && !term_mentions(term->as.let.body, var)) {
        *term = *term->as.let.body;
    }
}

const Term *inline_instances(Resolver *resolver, Term *body, const Set *instances) {
    Inliner inliner = {.visitor = {rewrite}, .resolver = resolver, .instances = instances};
    rewrite_body(&inliner, body);
    return inliner.stuck;
}

const Term *inline_by_policy(Resolver *resolver, Term *body, InlinePolicy *policy) {
    Inliner inliner = {.visitor = {rewrite}, .resolver = resolver, .policy = policy};
    rewrite_body(&inliner, body);
    return inliner.stuck;
}

Term *inline_call(Resolver *resolver, const Term *call) {
    Inliner inliner = {.visitor = {rewrite}, .resolver = resolver};
    const Term *name = call->kind == TERM_APP ? call->as.app.head : call;
    const Callee callee = callee_of(&inliner, name);
    return callee.entity ? expand_call(&inliner, call, name, callee) : NULL;
}
