#include "translate/types/method.h"

#include "translate/entities/export.h"
#include "translate/entities/instance.h"
#include "translate/types/convert.h"
#include "translate/types/expression.h"
#include "translate/types/reading.h"
#include "translate/types/reified.h"
#include "translate/types/scheme.h"
#include "translate/types/solve.h"
#include "translate/types/survey.h"
#include "translate/types/unify.h"

/* The type of a method under its class's quantifier, or NULL. */
static Type *own_type(const Entity *method) {
    const bool known =
        method && method->kind == ENTITY_METHOD && method->type && method->type->kind == TYPE_FORALL;
    return known ? method->type->as.forall.body : NULL;
}

/* `type` is the method's own, at its class's variables or at an instance's types. */
static void name_own_variables(Checker *checker, const Entity *method, Type *type) {
    if (method->as.method.scopes_variables && type->kind == TYPE_FORALL) {
        checker_name_vars(checker, type->as.forall.vars);
    }
}

static const Signature *default_signature(const ClassDecl *class, const Binding *binding) {
    EACH (signature, class->body.signatures) {
        if (signature->is_default && signature->name.name == binding->name.name) {
            return signature;
        }
    }
    return NULL;
}

static void check_default(Checker *checker, const ClassDecl *class, Binding *binding) {
    Type *type = binding->name.entity->type;
    const TypeVars parameters = type->as.forall.vars;
    const ScopeMark mark = checker_mark(checker);
    const uint32_t first_wanted = checker->wanteds.count;
    checker_begin_unit(checker, binding->name.entity, binding);
    const Signature *signature = default_signature(class, binding);
    if (signature) {
        checker_name_vars(checker, parameters);
        type = type_forall(checker->arena, parameters, type->as.forall.context,
                           convert_signature(checker, signature->type));
        checker_restore(checker, mark);
    }
    Reading reading = reading_begin(checker, checker->module->extensions);
    do {
        checker_name_vars(checker, checker->scoped_variables ? parameters : (TypeVars){0});
        if (!signature) {
            name_own_variables(checker, binding->name.entity, own_type(binding->name.entity));
        }
        expression_check_clauses(checker, binding->clauses, scheme_assume(checker, type));
        checker_restore(checker, mark);
        solve_wanteds(checker, first_wanted);
    } while (reading_again(checker, &reading));
}

void method_check_defaults(Checker *checker, const ClassDecl *class) {
    EACH (binding, class->body.bindings) {
        if (!(*binding)->pat && own_type((*binding)->name.entity)) {
            check_default(checker, class, *binding);
        }
    }
}

/* Instances */

typedef struct {
    const Entity *entity;
    Scheme scheme;
    Types arguments; /* Of the class. */
} Instance;

static void give_type(Checker *checker, const Instance *instance, Entity *entity) {
    const Entity *method = entity->as.instance_method.method;
    Type *own = own_type(method);
    if (own && method->type->as.forall.vars.count == instance->arguments.count) {
        own = type_refresh(checker->arena, own, method->type->as.forall.vars, instance->arguments);
    } else {
        own = type_unknown(checker->arena, "a method whose type is unknown");
    }
    entity->type = type_forall(checker->arena, instance->scheme.vars, instance->scheme.context, own);
}

/* The signature may be more general than the method, and so only lends names to the method's types. */
static void apply_signature(Checker *checker, const Instance *instance, const Binding *binding,
                            Type *expected) {
    const ScopeMark mark = checker_mark(checker);
    checker_name_vars(checker, instance->scheme.vars);
    Type *written = convert_signature(checker, binding->signature);
    checker_restore(checker, mark);
    Types arguments = {0};
    const Span span = binding->signature->span;
    unify(checker, span, expected, scheme_instantiate(checker, span, written, (TypeExprs){0}, &arguments));
    const TypeVars scoped = convert_scoped_vars(checker, binding->signature, written);
    for (uint32_t i = 0; i < scoped.count && i < arguments.count; i++) {
        vec_push(checker->arena, &checker->type_names,
                 (NamedType){scoped.items[i]->name, arguments.items[i]});
    }
}

/* A copy of a default was written in the class, and speaks of the class's variables. */
static void name_variables(Checker *checker, const Instance *instance, const Binding *binding) {
    const Entity *class = instance->entity->parent;
    if (!checker->scoped_variables) {
        return;
    }
    if (!binding->from_default || !class || class->kind != ENTITY_CLASS) {
        checker_name_vars(checker, instance->scheme.vars);
        return;
    }
    const TypeVars parameters = class->as.class.parameters;
    for (uint32_t i = 0; i < parameters.count && i < instance->arguments.count; i++) {
        vec_push(checker->arena, &checker->type_names,
                 (NamedType){parameters.items[i]->name, instance->arguments.items[i]});
    }
    const Entity *lifted = binding->name.entity;
    const bool is_quantified = instance->scheme.vars.count || instance->scheme.context.count;
    name_own_variables(checker, lifted->as.instance_method.method,
                       is_quantified ? lifted->type->as.forall.body : lifted->type);
}

static Extensions extensions_of(const Checker *checker, const Instance *instance, const Binding *binding) {
    const Entity *entity = binding->name.entity;
    if (binding->from_default) {
        return entity->as.instance_method.method->as.method.default_body->extensions;
    }
    return instance->entity->as.instance.derived ? extensions_default()
                                                 : module_at(checker->module, binding->span)->extensions;
}

static void check_method(Checker *checker, const Instance *instance, Binding *binding) {
    Entity *entity = binding->name.entity;
    /* The user did not write these here, so there is no line to blame. */
    checker_begin_unit(checker, entity, binding)->doubtful |=
        instance->entity->as.instance.derived || binding->from_default;
    const ScopeMark mark = checker_mark(checker);
    const uint32_t first_wanted = checker->wanteds.count;
    Reading reading = reading_begin(checker, extensions_of(checker, instance, binding));
    do {
        Type *type = scheme_assume(checker, entity->type);
        name_variables(checker, instance, binding);
        if (binding->signature && !binding->from_default) {
            apply_signature(checker, instance, binding, type);
        }
        expression_check_clauses(checker, binding->clauses, type);
        checker_restore(checker, mark);
        solve_wanteds(checker, first_wanted);
    } while (reading_again(checker, &reading));
}

static bool comes_before(Span left, Span right) {
    return left.line < right.line || (left.line == right.line && left.column < right.column);
}

static void check_unique(Checker *checker, const Entity *instance, Span span) {
    Arena *arena = checker->arena;
    Type *head = type_scheme(arena, instance->type).body;
    const Entities others = world_instances(checker->world, head);
    EACH (other, others) {
        if ((*other)->module == instance->module && comes_before((*other)->span, instance->span) &&
            instance_is_as_specific(arena, instance, *other) &&
            instance_is_as_specific(arena, *other, instance)) {
            /* Two missing types may have one name. */
            checker->unit->doubtful =
                checker_has(checker, EXTENSION_POLY_KINDS) || survey_type(checker, head, NULL).opaque;
            checker_fail(checker, span, "there is already an instance `%s`", type_show(arena, head));
        }
    }
}

static void check_head(Checker *checker, Entity *instance, Span span) {
    const ScopeMark mark = checker_mark(checker);
    const uint32_t first_wanted = checker->wanteds.count;
    checker_begin_unit(checker, instance, NULL)->doubtful = instance->as.instance.derived;
    check_unique(checker, instance, span);
    const Types superclasses =
        constraint_superclasses(checker->arena, scheme_assume(checker, instance->type));
    EACH (superclass, superclasses) {
        checker_want(checker, span, *superclass);
    }
    checker_restore(checker, mark);
    solve_wanteds(checker, first_wanted);
}

/* The dictionary's fields have the class's types, so those must suit the instance's arguments. */
static void note_method_types(Checker *checker, const Instance *instance) {
    EACH (lifted, instance->entity->as.instance.methods) {
        const Entity *method = (*lifted)->as.instance_method.method;
        if (own_type(method) && method->type->as.forall.vars.count == instance->arguments.count) {
            reified_note_use(checker,
                             (Scheme){.vars = method->type->as.forall.vars, .body = own_type(method)},
                             instance->arguments);
        }
    }
}

void method_check_instance(Checker *checker, const InstanceDecl *instance, Span span) {
    Entity *entity = instance->entity;
    if (!entity->type) {
        entity->type = type_unknown(checker->arena, "an instance whose type is unknown");
    }
    Instance opened = {.entity = entity, .scheme = type_scheme(checker->arena, entity->type)};
    type_spine(checker->arena, opened.scheme.body, &opened.arguments);
    EACH (method, entity->as.instance.methods) {
        give_type(checker, &opened, *method);
    }
    if (!entity->problem) {
        check_head(checker, entity, span);
        note_method_types(checker, &opened);
    }
    EACH (binding, instance->body.bindings) {
        check_method(checker, &opened, *binding);
    }
}
