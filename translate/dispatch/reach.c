#include "translate/dispatch/reach.h"

#include "translate/entities/regular.h"
#include "translate/program/evidence.h"
#include "translate/recursion/transform.h"
#include "translate/recursion/unfoldings.h"

/* Polymorphic recursion calls at ever larger types. Past these limits a call counts as a stored one's. */
enum { MOST_CALLS = 48, DEPTH_LIMIT = 24, STEP_LIMIT = 2000 };

typedef struct {
    Definitions users;
    bool waiting, concerned;
} State;

typedef struct {
    TermVisitor visitor;
    Program *program;
    Arena *scratch;
    Definition *current;
    Entities owners; /* The enclosing functions, outermost first. Empty if nothing is to be recorded. */
    uint32_t depth, steps;
    bool grew, concerned;
    bool inherits; /* It uses something in which a stored dictionary meets a call. */
    Loss loss;     /* The first. */
    Loss blind;    /* A call at a stored dictionary, whose default is the wrong one whichever that is. */
    State *states; /* By the definition's number; NULL in the first round. */
    Definitions queue;
} Walker;

/* Entries */

static const Entity *marked_entity(const Type *entry) {
    return entry->kind == TYPE_CON ? entry->as.con : NULL;
}

/* A stored dictionary among `entries`, and a call among them that is wrong for it. */
static Loss find_meeting(Types entries) {
    EACH (call, entries) {
        const Entity *shared = marked_entity(*call);
        for (uint32_t i = 0; shared && shared->kind != ENTITY_INSTANCE && i < entries.count; i++) {
            const Entity *instance = marked_entity(entries.items[i]);
            if (instance && instance->kind == ENTITY_INSTANCE && choice_is_upset_by(shared, instance)) {
                const Entity *lifted = instance_method(instance, shared);
                return (Loss){shared, instance, !lifted || !lifted->as.instance_method.written};
            }
        }
    }
    return (Loss){0};
}

static void add_entry(Walker *walker, Entity *owner, Type *entry) {
    if (!constraints_contain(owner->coq.reaches, entry)) {
        vec_push(walker->program->arena, &owner->coq.reaches, entry);
        walker->grew = true;
    }
}

/* Whether the same calls are wrong for two stored dictionaries. */
static bool are_alike(const Entity *one, const Entity *other) {
    if (!other || one->kind != ENTITY_INSTANCE || other->kind != ENTITY_INSTANCE ||
        one->parent != other->parent || one->in_base || other->in_base ||
        one->as.instance.derived != other->as.instance.derived) {
        return one == other;
    }
    const Entities methods = one->as.instance.methods;
    bool alike = methods.count == other->as.instance.methods.count;
    for (uint32_t i = 0; alike && i < methods.count; i++) {
        alike = methods.items[i]->as.instance_method.written ==
                other->as.instance.methods.items[i]->as.instance_method.written;
    }
    return alike;
}

/* One instance stands for all that are alike, or a table of n dictionaries would give each user n entries. */
static void add_mark(Walker *walker, const Entity *entity) {
    if (!walker->owners.count) {
        return;
    }
    Entity *owner = walker->owners.items[0];
    EACH (entry, owner->coq.reaches) {
        if (are_alike(entity, marked_entity(*entry))) {
            return;
        }
    }
    add_entry(walker, owner, type_con(walker->program->arena, (Entity *)entity));
}

/* The position among the owners of the one that binds `var`, or -1. */
static int32_t find_owner(const Walker *walker, const TypeVar *var) {
    for (uint32_t i = walker->owners.count; i-- > 0;) {
        if (type_vars_index(program_scheme(walker->program, walker->owners.items[i])->vars, var) >= 0) {
            return (int32_t)i;
        }
    }
    return -1;
}

/* Makes the type fit for an entry, where what no owner binds becomes a type that has no instances. */
static Type *normalise(const Walker *walker, Type *type, int32_t *innermost) {
    World *world = walker->program->world;
    type = type_expand(type);
    if (type->kind == TYPE_APP) {
        Type *function = normalise(walker, type->as.app.function, innermost);
        return type_app(world->arena, function, normalise(walker, type->as.app.argument, innermost));
    }
    const int32_t owner = type->kind == TYPE_VAR ? find_owner(walker, type->as.var) : -1;
    *innermost = owner > *innermost ? owner : *innermost;
    const bool known = owner >= 0 || type->kind == TYPE_CON;
    return known ? type : type_con(world->arena, world_known(world, KNOWN_KIND_CONSTRAINT));
}

/* Leaves it to the callers of the innermost function whose variables it mentions. False if it cannot. */
static bool defer(Walker *walker, Type *entry) {
    int32_t innermost = -1;
    entry = normalise(walker, entry, &innermost);
    Entity *owner = innermost >= 0 ? walker->owners.items[innermost] : NULL;
    if (!owner ||
        (owner->coq.reaches.count >= MOST_CALLS && !constraints_contain(owner->coq.reaches, entry))) {
        return false;
    }
    add_entry(walker, owner, entry);
    return true;
}

static bool defer_call(Walker *walker, const Entity *method, Types type_arguments) {
    Arena *arena = walker->program->arena;
    return defer(walker, type_apply(arena, type_con(arena, (Entity *)method), type_arguments));
}

/* Whether it mentions a variable that a pattern or an argument of higher rank binds. */
static bool is_hidden(const Walker *walker, Type *type) {
    TypeVars free = {0};
    type_free_vars(walker->program->arena, type, &free);
    EACH (var, free) {
        if (find_owner(walker, *var) < 0) {
            return true;
        }
    }
    return false;
}

/* Uses */

static void use_entity(Walker *walker, Entity *entity, Types type_arguments);

static void note_user(Walker *walker, const Entity *entity) {
    const Definition *used = walker->states ? program_find(entity) : NULL;
    Definitions *users = used ? &walker->states[used->number].users : NULL;
    if (users && (!users->count || vec_last(*users) != walker->current)) {
        vec_push(walker->scratch, users, walker->current);
    }
}

static void lose(Walker *walker, Loss loss) {
    walker->concerned = true;
    if (walker->depth && !walker->loss.method) {
        walker->loss = loss;
    }
}

static bool may_upset(const Entity *instance) {
    bool found = instance->parent && instance->parent->in_base && instance_is_irregular(instance, NULL);
    EACH (lifted, instance->as.instance.methods) {
        found = found || (entity_is_shared((*lifted)->as.instance_method.method) &&
                          choice_is_upset_by((*lifted)->as.instance_method.method, instance));
    }
    return found;
}

static void store(Walker *walker, Types constraints) {
    Program *program = walker->program;
    const Evidences evidences = evidence_collect(program, constraints);
    EACH (evidence, evidences) {
        Type *forwarded = evidence_forwarded(program->arena, evidence);
        if (forwarded && ++walker->steps < STEP_LIMIT) {
            store(walker, (Types){&forwarded, 1, 1});
        }
        if (may_upset(evidence->instance)) {
            add_mark(walker, evidence->instance);
        }
    }
    EACH (constraint, constraints) {
        defer(walker, *constraint);
    }
}

static void leave_open(Walker *walker, const Entity *method, Types type_arguments) {
    Program *program = walker->program;
    const Types constraints = constraints_at(program, method, type_arguments);
    Types known = {0};
    EACH (constraint, constraints) {
        if (!is_hidden(walker, *constraint)) {
            vec_push(program->arena, &known, *constraint);
        }
    }
    if (defer_call(walker, method, type_arguments) && known.count == constraints.count) {
        return;
    }
    add_mark(walker, method);
    if (known.count < constraints.count && choice_conditions(program, method, known) == IRREGULAR) {
        walker->blind = (Loss){.method = method, .is_default = true};
    }
}

/* False if Haskell runs something else, so that the shared method's own calls do not matter. */
static bool use_shared(Walker *walker, const Entity *method, Types type_arguments) {
    const Choice choice = choice_find(walker->program, method, type_arguments);
    if (choice.kind == CHOICE_OPEN) {
        leave_open(walker, method, type_arguments);
    } else if (choice.kind == CHOICE_OTHER) {
        lose(walker, (Loss){method, choice.instance, choice.is_default});
        if (choice.function && choice.function != method) {
            use_entity(walker, choice.function, choice.type_arguments);
        }
    }
    return choice.kind != CHOICE_OTHER || choice.function == method;
}

static void follow_entries(Walker *walker, const Entity *entity, Types type_arguments) {
    Program *program = walker->program;
    note_user(walker, entity);
    const Types entries = entity->coq.reaches;
    if (!entries.count) {
        return;
    }
    walker->inherits |= program_find(entity) != walker->current && find_meeting(entries).method;
    const TypeVars vars = program_scheme(program, entity)->vars;
    walker->depth++;
    EACH (entry, entries) {
        if ((*entry)->kind == TYPE_CON) {
            add_mark(walker, (*entry)->as.con);
            continue;
        }
        Type *here = vars.count == type_arguments.count
                         ? type_substitute(program->arena, *entry, vars, type_arguments)
                         : *entry;
        Types arguments = {0};
        Entity *head = type_spine(program->arena, here, &arguments)->as.con;
        if (head->kind != ENTITY_METHOD && head->kind != ENTITY_VALUE) {
            store(walker, (Types){&here, 1, 1});
        } else if (walker->depth < DEPTH_LIMIT && ++walker->steps < STEP_LIMIT) {
            use_entity(walker, head, arguments);
        } else if (entity_is_shared(head)) {
            lose(walker, (Loss){.method = head});
        }
    }
    walker->depth--;
}

static void pass_instances(Walker *walker, Types constraints) {
    const Evidences evidences = evidence_collect(walker->program, constraints);
    EACH (evidence, evidences) {
        follow_entries(walker, evidence->instance, evidence->type_arguments);
    }
}

/* Whether a method that is given these dictionaries could find one that has a definition of its own. */
static bool may_carry_own(Program *program, Types constraints) {
    return constraints.count && constraints_regularity(program->world, constraints) != REGULAR;
}

static void use_entity(Walker *walker, Entity *entity, Types type_arguments) {
    Program *program = walker->program;
    if (program_scheme(program, entity)->vars.count != type_arguments.count) {
        follow_entries(walker, entity, type_arguments);
        return;
    }
    if (entity_is_shared(entity) && !use_shared(walker, entity, type_arguments)) {
        return;
    }
    Callee callee = callee_resolve(program->world, entity, type_arguments);
    const Types constraints = constraints_at(program, callee.entity ? callee.entity : entity,
                                             callee.entity ? callee.type_arguments : type_arguments);
    if (callee.entity) {
        follow_entries(walker, callee.entity, callee.type_arguments);
    } else if (constraints.count && may_carry_own(program, VEC_SLICE(constraints, 1, constraints.count))) {
        defer_call(walker, entity, type_arguments);
    }
    pass_instances(walker, constraints);
}

/* Most names reach nothing, and neither do their instances. */
static bool needs_a_look(Walker *walker, const Entity *entity, const Needs *needs) {
    const Entities instances = needs_instances(needs);
    bool found = entity && (entity->coq.reaches.count || entity_is_shared(entity) ||
                            (entity->kind == ENTITY_METHOD && needs && needs->constraints.count > 1));
    EACH (instance, instances) {
        note_user(walker, *instance);
        found |= (*instance)->coq.reaches.count > 0;
    }
    return found;
}

bool term_is_shared(const Term *name) {
    const Entity *entity = name->kind == TERM_GLOBAL ? name->as.name.entity : NULL;
    return entity && entity_is_shared(entity) && coq_name_equal(name->as.name.name, entity->coq.name);
}

static void use_name(Walker *walker, const Term *name, bool stores) {
    Program *program = walker->program;
    Entity *entity = name_entity(name);
    if (!entity || !entity->type) {
        return;
    }
    const Needs *needs = evidence_needs(program, name);
    walker->steps = 0;
    note_user(walker, entity);
    if (needs && stores) {
        store(walker, evidence_constraints(program, name));
    }
    if (needs_a_look(walker, entity, needs) && (!entity_is_shared(entity) || term_is_shared(name))) {
        const TypeVars vars = program_scheme(program, entity)->vars;
        use_entity(walker, entity, name_type_arguments(program->arena, name, vars));
    }
}

static void use_dictionary(Walker *walker, Type *constraint) {
    walker->steps = 0;
    store(walker, (Types){&constraint, 1, 1});
    pass_instances(walker, (Types){&constraint, 1, 1});
}

Loss reach_loss(Program *program, const Term *term) {
    Walker walker = {.program = program};
    if (evidence_hole(term)) {
        use_dictionary(&walker, evidence_hole(term));
    } else if (term_is_name(term)) {
        use_name(&walker, term, false);
    }
    return walker.loss;
}

/* Definitions */

typedef struct {
    Walker walker;
    Set functions; /* The Vars that a `let` binds. Any other overloaded local is an argument or a field. */
} BodyWalker;

static void visit_local(BodyWalker *body, Function *function) {
    Walker *walker = &body->walker;
    Entity *entity = function->var ? function->var->entity : NULL;
    const bool owns = entity && entity->type && type_expand(entity->type)->kind == TYPE_FORALL;
    if (owns) {
        vec_push(walker->scratch, &walker->owners, entity);
    }
    walker->visitor.visit(&walker->visitor, function->body);
    walker->owners.count -= owns;
}

static void declare_local(BodyWalker *body, const Function *function) {
    if (function->binders.count) {
        set_add(body->walker.scratch, &body->functions, function->var);
    }
}

static void visit_term(TermVisitor *visitor, Term *term) {
    BodyWalker *body = (BodyWalker *)visitor;
    if (term->kind == TERM_GLOBAL) {
        const Entity *entity = term->as.name.entity;
        use_name(&body->walker, term, entity && entity->kind == ENTITY_CONSTRUCTOR);
    } else if (term->kind == TERM_LOCAL) {
        if (term->as.name.type_arguments.count) {
            use_name(&body->walker, term, !set_has(&body->functions, term->as.name.var));
        }
    } else if (choice_is_in_range(body->walker.program, term)) {
        EACH (argument, term->as.app.arguments) {
            visit_term(visitor, argument->value);
        }
    } else if (term->kind == TERM_LET) {
        declare_local(body, term->as.let.definition);
        visit_local(body, term->as.let.definition);
        visit_term(visitor, term->as.let.body);
    } else if (term->kind == TERM_LETREC) {
        EACH (function, term->as.letrec.functions) {
            declare_local(body, function);
        }
        EACH (function, term->as.letrec.functions) {
            visit_local(body, function);
        }
        visit_term(visitor, term->as.letrec.body);
    } else if (evidence_hole(term)) {
        use_dictionary(&body->walker, evidence_hole(term));
    } else {
        term_visit_children(visitor, term);
    }
}

/* A dictionary reaches what its fields do, apart from what depends on a field's own type variables. */
static void gather_fields(Walker *walker, Entity *instance) {
    Program *program = walker->program;
    const uint32_t count = program_scheme(program, instance)->vars.count;
    EACH (lifted, instance->as.instance.methods) {
        note_user(walker, *lifted);
        EACH (entry, (*lifted)->coq.reaches) {
            const TypeVars vars = program_scheme(program, *lifted)->vars;
            Types arguments = {0};
            const Entity *head = type_spine(program->arena, *entry, &arguments)->as.con;
            const bool is_call = arguments.count && entity_namespace(head) == NAMESPACE_VALUE;
            Type *subject = is_call ? constraints_at(program, head, arguments).items[0] : *entry;
            if (!arguments.count) {
                add_mark(walker, head);
            } else if ((!is_call || entity_is_shared(head)) &&
                       !type_mentions_any(program->arena, subject, VEC_SLICE(vars, count, vars.count))) {
                defer(walker, *entry);
            }
        }
    }
}

static void visit_definition(BodyWalker *body, Definition *definition) {
    Walker *walker = &body->walker;
    walker->current = definition;
    walker->owners.count = 0;
    vec_push(walker->scratch, &walker->owners, definition->entity);
    walker->grew = walker->concerned = walker->inherits = false;
    if (definition->entity->kind == ENTITY_INSTANCE) {
        gather_fields(walker, definition->entity);
    } else {
        visit_term(&walker->visitor, definition_function(definition)->body);
    }
    walker->concerned |= walker->blind.method || find_meeting(definition->entity->coq.reaches).method;
}

static bool has_body(const Definition *definition) {
    const Entity *entity = definition->entity;
    return entity && entity->type &&
           (entity->kind == ENTITY_INSTANCE
                ? !definition->from_edit
                : entity_namespace(entity) == NAMESPACE_VALUE && definition_function(definition) != NULL);
}

Loss reach_stored_loss(Program *program, Definition *definition) {
    BodyWalker body = {.walker = {.visitor = {visit_term}, .program = program, .scratch = program->scratch}};
    visit_definition(&body, definition);
    const Loss met = body.walker.inherits ? (Loss){0} : find_meeting(definition->entity->coq.reaches);
    return met.method ? met : body.walker.blind;
}

static void enqueue(Walker *walker, Definition *definition) {
    if (!walker->states[definition->number].waiting) {
        walker->states[definition->number].waiting = true;
        vec_push(walker->scratch, &walker->queue, definition);
    }
}

/* Visits each definition again, and then the users of any whose entries grow. */
static void settle(BodyWalker *body, State *states) {
    Walker *walker = &body->walker;
    walker->states = states;
    EACH (definition, walker->program->definitions) {
        if (has_body(*definition)) {
            enqueue(walker, *definition);
        }
    }
    for (uint32_t next = 0; next < walker->queue.count; next++) {
        Definition *definition = walker->queue.items[next];
        State *state = &states[definition->number];
        state->waiting = false;
        walker->blind = (Loss){0};
        visit_definition(body, definition);
        state->concerned = walker->concerned;
        for (uint32_t i = 0; walker->grew && i <= state->users.count; i++) {
            enqueue(walker, i ? state->users.items[i - 1] : definition);
        }
    }
}

static void note_termination_edits(Program *program) {
    const EditList edits = edits_of_kind(program->edits, EDIT_TERMINATION);
    EACH (edit, edits) {
        const CoqName name = (*edit)->within.base ? (*edit)->within : (*edit)->name;
        const Definition *definition = map_get(&program->by_name, name.base);
        if (definition && definition->entity && definition->entity->coq.reaches.count &&
            coq_name_equal(definition->name, name)) {
            vec_push(program->arena, &definition->entity->facts, (Fact){.kind = FACT_TERMINATES_BY_EDIT});
        }
    }
}

void reach_analyse(Program *program) {
    Arena *scratch = arena_open_scratch();
    BodyWalker body = {.walker = {.visitor = {visit_term}, .program = program, .scratch = scratch}};
    State *states = NEW_ARRAY(scratch, State, program->definitions.count);
    bool grew = false;
    for (uint32_t i = 0; i < program->definitions.count && !grew; i++) {
        if (has_body(program->definitions.items[i])) {
            visit_definition(&body, program->definitions.items[i]);
            states[i].concerned = body.walker.concerned;
            grew = body.walker.grew;
        }
    }
    if (grew) {
        settle(&body, states);
        note_termination_edits(program);
    }
    EACH (definition, program->definitions) {
        if (states[(*definition)->number].concerned && (*definition)->entity->kind != ENTITY_INSTANCE) {
            vec_push(program->arena, &program->dispatching, *definition);
        }
    }
    arena_close(scratch);
}
