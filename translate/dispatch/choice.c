#include "translate/dispatch/choice.h"

#include "translate/program/presence.h"

#include <string.h>

/* A newtype can be derived through itself. */
enum { FORWARD_LIMIT = 64 };

Entity *instance_method(const Entity *instance, const Entity *method) {
    EACH (lifted, instance->as.instance.methods) {
        if (*lifted && (*lifted)->as.instance_method.method == method) {
            return *lifted;
        }
    }
    return NULL;
}

Types constraints_at(Program *program, const Entity *entity, Types type_arguments) {
    const Scheme *scheme = program_scheme(program, entity);
    Types constraints = {0};
    EACH (constraint, scheme->context) {
        vec_push(program->arena, &constraints,
                 type_substitute(program->arena, *constraint, scheme->vars, type_arguments));
    }
    return constraints;
}

static Choice open_or_shared(Regularity regularity) {
    return (Choice){.kind = regularity == REGULAR_OPEN ? CHOICE_OPEN : CHOICE_SHARED};
}

static bool is_condition_on(const Fact *fact, const Entity *class) {
    return fact->kind == FACT_RESTS_ON
               ? class && class->name == fact->text
               : fact->kind == FACT_DIFFERS_WITH && class_has_method(class, fact->text->text);
}

static const char *condition_methods(const Fact *fact) {
    return fact->kind == FACT_DIFFERS_WITH ? fact->text->text : NULL;
}

Regularity choice_conditions(Program *program, const Entity *shared, Types constraints) {
    Regularity worst = REGULAR;
    EACH (fact, shared->facts) {
        EACH (constraint, constraints) {
            if (worst == IRREGULAR || !is_condition_on(fact, type_head(*constraint))) {
                continue;
            }
            const Regularity next =
                constraint_regularity_in(program->world, *constraint, condition_methods(fact));
            const bool at_once = fact->kind == FACT_RESTS_ON && entity_fact(shared, FACT_OFTEN_DIFFERS);
            worst = regularity_worse(worst, next == REGULAR_OPEN && at_once ? IRREGULAR : next);
        }
    }
    return worst;
}

static bool has_conditions(const Entity *entity) {
    return entity_fact(entity, FACT_RESTS_ON) || entity_fact(entity, FACT_DIFFERS_WITH);
}

/* Whether the instance has a definition that its dictionary does not hold. */
static bool has_own(const Entity *lifted) {
    return lifted && (entity_fact(lifted, FACT_EXACT) ||
                      (lifted->as.instance_method.written && lifted->as.instance_method.method->coq.plain));
}

bool choice_is_upset_by(const Entity *shared, const Entity *instance) {
    const Entity *lifted = instance_method(instance, shared);
    if (has_own(lifted) && !has_conditions(lifted)) {
        return true;
    }
    if (lifted && lifted->as.instance_method.written) {
        return false;
    }
    EACH (fact, shared->facts) {
        if (is_condition_on(fact, instance->parent) &&
            instance_is_irregular(instance, condition_methods(fact))) {
            return true;
        }
    }
    return false;
}

/* A call of a shared method. */
typedef struct {
    const Entity *shared;
    Types type_arguments;
    Types constraints;
} Call;

static Call call_at(Program *program, const Entity *shared, Types type_arguments) {
    return (Call){shared, type_arguments, constraints_at(program, shared, type_arguments)};
}

/* The same method at another constraint of its class. */
static Call call_moved(Program *program, Call call, Type *constraint) {
    Types type_arguments = {0};
    type_spine(program->arena, constraint, &type_arguments);
    const Types own = VEC_SLICE(call.type_arguments, type_arguments.count, call.type_arguments.count);
    vec_append(program->arena, &type_arguments, own);
    return call_at(program, call.shared, type_arguments);
}

static Entity *find_exact(Program *program, const Fact *fact) {
    const char *text = fact->text->text;
    const char *dot = strrchr(text, '.');
    const Name module = name_intern(program->names, (Bytes){text, dot ? (size_t)(dot - text) : 0});
    return dot ? world_find(program->world, module, NAMESPACE_VALUE, name_of(program->names, dot + 1)) : NULL;
}

/* Sets the type arguments that give the chosen function the type of the call. */
static bool fit(Program *program, Choice *choice, Call call) {
    const Scheme *wanted = program_scheme(program, call.shared);
    const Scheme *scheme = program_scheme(program, choice->function);
    Type *type = type_substitute(program->arena, wanted->body, wanted->vars, call.type_arguments);
    bool fits = type_match(program->arena, scheme->body, type, scheme->vars, &choice->type_arguments);
    EACH (argument, choice->type_arguments) {
        fits = fits && *argument;
    }
    return fits;
}

/* `holder` has the facts: it is the shared method, or an instance's. */
static Choice choose_exact(Program *program, Call call, const Entity *holder) {
    const Fact *fact = entity_fact(holder, FACT_EXACT);
    const Regularity regularity = !fact ? REGULAR
                                  : has_conditions(holder)
                                      ? choice_conditions(program, holder, call.constraints)
                                      : IRREGULAR;
    if (regularity != IRREGULAR) {
        return open_or_shared(regularity);
    }
    Choice choice = {
        .kind = CHOICE_OTHER, .is_default = holder == call.shared, .function = find_exact(program, fact)};
    if (choice.function && !fit(program, &choice, call)) {
        choice.function = NULL;
    }
    return choice;
}

static Choice choose_own(Program *program, Call call, const Entity *lifted, const Evidence *evidence) {
    if (entity_fact(lifted, FACT_EXACT)) {
        return choose_exact(program, call, lifted);
    }
    const Regularity regularity =
        has_conditions(lifted) ? choice_conditions(program, lifted, call.constraints) : IRREGULAR;
    if (regularity != IRREGULAR) {
        return open_or_shared(regularity);
    }
    Choice choice = {.kind = CHOICE_OTHER, .function = lifted->as.instance_method.own};
    const uint32_t class_count = call.shared->parent->as.class.parameters.count;
    vec_append(program->arena, &choice.type_arguments, evidence->type_arguments);
    vec_append(program->arena, &choice.type_arguments,
               VEC_SLICE(call.type_arguments, class_count, call.type_arguments.count));
    return choice;
}

/* The dictionary holds it. But at a type variable a range is bounded on the guess that it goes on as its
 * second element's does, so the call must be at its own type. */
static bool is_written_range(const Entity *lifted) {
    return lifted && !lifted->in_base && !lifted->parent->as.instance.derived && !has_own(lifted) &&
           lifted->as.instance_method.written &&
           entity_fact(lifted->as.instance_method.method, FACT_ENUMERATES);
}

static Choice choose_method(Program *program, Call call) {
    Type *constraint = call.constraints.items[0];
    Evidence evidence = instance_find(program->world, constraint);
    /* An edit that puts another type in its place brings that type's instance. */
    for (uint32_t i = 0; evidence.instance && i < FORWARD_LIMIT && !presence_is_retyped(program, constraint);
         i++) {
        Type *forwarded = evidence_forwarded(program->arena, &evidence);
        if (forwarded) {
            constraint = forwarded;
            evidence = instance_find(program->world, constraint);
            continue;
        }
        const Entity *lifted = instance_method(evidence.instance, call.shared);
        if (is_written_range(lifted)) {
            return (Choice){.kind = CHOICE_OTHER,
                            .instance = evidence.instance,
                            .function = (Entity *)call.shared,
                            .type_arguments = call.type_arguments};
        }
        if (!has_own(lifted) && lifted &&
            (lifted->as.instance_method.written || entity_fact(lifted, FACT_SHARED))) {
            return (Choice){.kind = CHOICE_SHARED};
        }
        /* A newtype hands on the fields too, so a default can run at the outer type. */
        Choice choice = has_own(lifted)
                            ? choose_own(program, call_moved(program, call, constraint), lifted, &evidence)
                            : choose_exact(program, call, call.shared);
        choice.instance = evidence.instance;
        choice.is_forwarded = i > 0 && !choice.is_default;
        return choice;
    }
    if (evidence.instance ||
        (!call.shared->coq.plain && choice_conditions(program, call.shared, call.constraints) == REGULAR)) {
        return (Choice){.kind = CHOICE_SHARED};
    }
    return open_or_shared(constraint_regularity(program->world, constraint));
}

static bool is_usable(Program *program, const Choice *choice) {
    return choice->function && presence_has(program, choice->function) &&
           program_scheme(program, choice->function)->vars.count == choice->type_arguments.count;
}

Choice choice_find(Program *program, const Entity *method, Types type_arguments) {
    const Scheme *scheme = program_scheme(program, method);
    if (!scheme->context.count || scheme->vars.count != type_arguments.count) {
        return (Choice){.kind = CHOICE_SHARED};
    }
    const Call call = call_at(program, method, type_arguments);
    Choice choice =
        method->kind == ENTITY_METHOD ? choose_method(program, call) : choose_exact(program, call, method);
    choice.function = is_usable(program, &choice) ? choice.function : NULL;
    return choice;
}

/* The digits of the argument with that position, counted from 1, if it is a literal. */
static const char *literal_argument(Program *program, const Term *call, uint32_t position) {
    if (position > call->as.app.arguments.count) {
        return NULL;
    }
    const Term *term = call->as.app.arguments.items[position - 1].value;
    while (term->kind == TERM_CAST) {
        term = term->as.cast.term;
    }
    if (term->kind != TERM_APP || term->as.app.head->kind != TERM_GLOBAL ||
        term->as.app.head->as.name.entity != world_known(program->world, KNOWN_FROM_INTEGER)) {
        return NULL;
    }
    const Term *number = term->as.app.arguments.items[0].value;
    return number->kind == TERM_NUMBER ? number->as.digits : NULL;
}

bool choice_is_in_range(Program *program, const Term *call) {
    const Term *name = call->kind == TERM_APP ? call->as.app.head : NULL;
    const Entity *shared = name && name->kind == TERM_GLOBAL ? name->as.name.entity : NULL;
    const Fact *small = entity_fact(shared, FACT_AGREES_UP_TO);
    const Fact *fact = small ? small : entity_fact(shared, FACT_AGREES_ABOVE_ZERO);
    const char *digits = fact ? literal_argument(program, call, fact->numbers[0]) : NULL;
    if (!digits || program_scheme(program, shared)->vars.count != name->as.name.type_arguments.count) {
        return false;
    }
    if (small) {
        return !digits[1] && (uint32_t)(digits[0] - '0') <= small->numbers[1];
    }
    const Types constraints = constraints_at(program, shared, name->as.name.type_arguments);
    return strcmp(digits, "0") != 0 && constraint_regularity(program->world, constraints.items[0]) == REGULAR;
}
