/* context.c: the least context under which each derived instance is valid.
 *
 * All start empty. An instance's wanted constraints are reduced by the instances in sight, derived ones
 * included, and whenever its context grows, those that used it are reduced again. */
#include "translate/derive/request.h"
#include "translate/entities/culprit.h"
#include "translate/entities/instance.h"

/* Contexts of irregular recursive types can grow for ever. */
enum { DEPTH_LIMIT = 200, GROWTH_LIMIT = 64 };

typedef MAP(Request *) RequestMap;

typedef struct {
    World *world;
    Arena *scratch;
    RequestMap by_instance;
    RequestMap known_users; /* By the one used and the user. */
    Requests queue;
} Solver;

typedef struct {
    Solver *solver;
    Request *request;
    Types open; /* The goals being reduced, outermost first. One may assume itself. */
    Types residue;
    uint32_t steps;
} Reduction;

static void note_user(Solver *solver, const Entity *instance, Request *user) {
    Request *used = map_get(&solver->by_instance, instance);
    if (used && !map_get2(&solver->known_users, used, user)) {
        map_put2(solver->scratch, &solver->known_users, used, user, user);
        vec_push(solver->scratch, &used->users, user);
    }
}

static bool is_about_variable(Arena *arena, Types arguments) {
    EACH (argument, arguments) {
        if (type_spine(arena, *argument, NULL)->kind == TYPE_VAR) {
            return true;
        }
    }
    return false;
}

static void lack(Request *request, Type *constraint) {
    Arena *arena = request->world->arena;
    const char *problem =
        arena_format(arena, "the instance `%s`, which is not available", type_show(arena, constraint));
    const Type *applied = type_expand(constraint);
    const Entity *type = applied->kind == TYPE_APP ? type_head(applied->as.app.argument) : NULL;
    request_give_up(request,
                    culprit_note(request->world, problem, type && entity_is_missing(type) ? type : NULL));
}

static void reduce(Reduction *reduction, Type *goal) {
    enum { STEP_LIMIT = 10000 };
    World *world = reduction->solver->world;
    Arena *arena = world->arena;
    if (constraints_contain(reduction->open, goal) || constraints_contain(reduction->residue, goal)) {
        return;
    }
    if (reduction->open.count > DEPTH_LIMIT || ++reduction->steps > STEP_LIMIT) {
        lack(reduction->request, reduction->open.count ? reduction->open.items[0] : goal);
        return;
    }
    Types arguments = {0};
    type_spine(reduction->solver->scratch, goal, &arguments);
    const Entity *class = type_head(goal);
    if (class == world_known(world, KNOWN_EQUALITY) && arguments.count == 2 &&
        type_equal(arguments.items[0], arguments.items[1])) {
        return;
    }
    bool is_tuple = entity_is_tuple(class, NULL);
    Evidence evidence = is_tuple ? (Evidence){.context = arguments} : instance_find(world, goal);
    if (evidence.instance || is_tuple) {
        if (evidence.instance) {
            note_user(reduction->solver, evidence.instance, reduction->request);
        }
        vec_push(reduction->solver->scratch, &reduction->open, goal);
        EACH (needed, evidence.context) {
            reduce(reduction, *needed);
        }
        reduction->open.count--;
    } else if (is_about_variable(arena, arguments) && !(class && entity_is_missing(class))) {
        vec_push(arena, &reduction->residue, goal);
    } else {
        lack(reduction->request, goal);
    }
}

/* True if the context grew. */
static bool extend_context(Solver *solver, Request *request) {
    Reduction reduction = {.solver = solver, .request = request};
    vec_append(solver->world->arena, &reduction.residue, request->context);
    EACH (goal, request->wanted) {
        reduction.steps = 0;
        reduce(&reduction, *goal);
    }
    if (reduction.residue.count > GROWTH_LIMIT + 4 * request->vars.count) {
        request_give_up(request, "a context that grows without end");
        return false;
    }
    bool grew = reduction.residue.count > request->context.count;
    request->context = reduction.residue;
    request_update_type(request);
    return grew;
}

static void enqueue(Solver *solver, Request *request) {
    if (!request->queued && !request->has_context) {
        request->queued = true;
        vec_push(solver->scratch, &solver->queue, request);
    }
}

/* Drops what a superclass provides, and lists the rest in the order of the variables. */
static void tidy_context(Arena *arena, Request *request) {
    Types implied = {0};
    EACH (constraint, request->context) {
        Types superclasses = constraints_closure(arena, constraint_superclasses(arena, *constraint));
        vec_append(arena, &implied, superclasses);
    }
    Types *by_variable = NEW_ARRAY(arena, Types, request->vars.count + 1);
    EACH (constraint, request->context) {
        TypeVars free = {0};
        type_free_vars(arena, *constraint, &free);
        int32_t position = free.count ? type_vars_index(request->vars, free.items[0]) : -1;
        if (!constraints_contain(implied, *constraint)) {
            vec_push(arena, &by_variable[position + 1], *constraint);
        }
    }
    request->context = (Types){0};
    for (uint32_t i = 0; i <= request->vars.count; i++) {
        vec_append(request->world->arena, &request->context, by_variable[i]);
    }
    request_update_type(request);
}

static void check_context(Request *request) {
    EACH (goal, request->wanted) {
        if (!request->instance->problem && !constraint_holds(request->world, request->context, *goal)) {
            lack(request, *goal);
        }
    }
}

void infer_contexts(World *world, Requests requests) {
    Solver solver = {.world = world, .scratch = arena_open_scratch()};
    EACH (request, requests) {
        map_put(solver.scratch, &solver.by_instance, (*request)->instance, *request);
        enqueue(&solver, *request);
    }
    for (uint32_t next = 0; next < solver.queue.count; next++) {
        Request *request = solver.queue.items[next];
        request->queued = false;
        if (extend_context(&solver, request)) {
            EACH (user, request->users) {
                enqueue(&solver, *user);
            }
        }
    }
    EACH (request, requests) {
        if (!(*request)->has_context) {
            tidy_context(solver.scratch, *request);
        }
    }
    EACH (request, requests) {
        if ((*request)->has_context) {
            check_context(*request);
        }
    }
    arena_close(solver.scratch);
}
