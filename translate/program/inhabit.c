#include "translate/program/inhabit.h"

#include "translate/entities/instance.h"
#include "translate/gallina/term.h"
#include "translate/program/evidence.h"
#include "translate/program/presence.h"

enum { MOST_STEPS = 256 };

typedef struct {
    Program *program;
    Types givens;
    Types *demands;
    uint32_t steps;
    bool widely;
} Inhabitation;

static bool search_type(Inhabitation *query, Type *type);

bool inhabit_has_instance(Program *program, Type *constraint, Types givens) {
    if (!instance_find(program->world, constraint).instance) {
        return false;
    }
    const Evidences needed = evidence_collect(program, (Types){&constraint, 1, 1});
    EACH (evidence, needed) {
        const Entity *instance = evidence->instance;
        if (world_owns(program->world, instance->module) || instance->coq.presence != COQ_DEFINED ||
            instance->coq.defaults.count) {
            return false;
        }
    }
    return constraint_holds(program->world, givens, constraint);
}

static bool is_instance(Inhabitation *query, Known class, Type *type) {
    Program *program = query->program;
    Type *constraint =
        type_app(program->arena, type_con(program->arena, world_known(program->world, class)), type);
    return type_head(type)
               ? inhabit_has_instance(program, constraint, query->givens)
               : constraints_contain(constraints_closure(program->arena, query->givens), constraint);
}

/* Leaves no demand behind if it fails. */
static bool search_all(Inhabitation *query, Types types) {
    uint32_t demand_count = query->demands->count;
    EACH (type, types) {
        if (!search_type(query, *type)) {
            query->demands->count = demand_count;
            return false;
        }
    }
    return true;
}

static bool search_constructor(Inhabitation *query, const Entity *head, Types arguments) {
    World *world = query->program->world;
    uint32_t arity = 0;
    if (head == world_known(world, KNOWN_LIST) || head == world_known(world, KNOWN_MAYBE) ||
        head == world_known(world, KNOWN_BOOL) || head == world_known(world, KNOWN_CHAR) ||
        (query->widely && entity_fact(head, FACT_HAS_DEFAULT))) {
        return true;
    }
    if (head == world_known(world, KNOWN_ARROW) && arguments.count == 2) {
        return search_type(query, arguments.items[1]);
    }
    if (entity_is_tuple(head, &arity)) {
        return search_all(query, arguments);
    }
    if (head->kind != ENTITY_DATA) {
        return head->kind == ENTITY_MISSING_TYPE && !query->widely; /* Hand-written Coq must provide it. */
    }
    if (!head->coq.has_default || arguments.count != head->as.data.parameters.count) {
        return false;
    }
    Types needs = {0};
    EACH (need, head->coq.defaults) {
        vec_push(world->arena, &needs,
                 type_substitute(world->arena, *need, head->as.data.parameters, arguments));
    }
    return search_all(query, needs);
}

static bool search_type(Inhabitation *query, Type *type) {
    Arena *arena = query->program->arena;
    Types arguments = {0};
    const Type *head = type_spine(arena, type, &arguments);
    if (head->kind == TYPE_UNKNOWN || head->kind == TYPE_META) {
        return !query->widely;
    }
    if (head->kind == TYPE_FORALL || ++query->steps > MOST_STEPS) {
        return false;
    }
    if ((head->kind == TYPE_CON && search_constructor(query, head->as.con, arguments)) ||
        is_instance(query, KNOWN_NUM, type) || is_instance(query, KNOWN_MONOID, type)) {
        return true;
    }
    if (arguments.count && is_instance(query, KNOWN_APPLICATIVE, type_expand(type)->as.app.function) &&
        search_type(query, vec_last(arguments))) {
        return true;
    }
    if (head->kind == TYPE_VAR && !constraints_contain(*query->demands, type)) {
        vec_push(arena, query->demands, type);
    }
    return head->kind == TYPE_VAR;
}

bool inhabit_type(Program *program, Type *type, Types givens, Types *demands) {
    Inhabitation query = {.program = program, .givens = givens, .demands = demands};
    return search_type(&query, type);
}

bool inhabit_type_widely(Program *program, Type *type, Types givens, Types *demands) {
    Inhabitation query = {.program = program, .givens = givens, .demands = demands, .widely = true};
    return search_type(&query, type);
}

Term *inhabit_class(Program *program, Type *type) {
    return term_app(program->arena, program_constant(program, "HsToCoq.Err.Default"),
                    term_type(program->arena, type));
}

Term *inhabit_instance(Program *program, Term *value) {
    return term_apply(program->arena, program_constant(program, "HsToCoq.Err.Build_Default"),
                      VEC_OF(program->arena, Terms, term_hole(program->arena), value));
}
