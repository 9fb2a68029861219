/* `error` and `patternFailure` need a Default for their type. Where that comes down to a type variable, the
 * function that binds the variable gets a constraint, and so its callers need a Default in turn. A variable
 * that no function of ours binds (a method's own, an existential), and a type without an instance, take any
 * value that can be made from what is in scope. Only failing that is there an axiom. */
#include "translate/finish/defaults.h"

#include "translate/finish/availability.h"
#include "translate/gallina/term.h"
#include "translate/program/evidence.h"
#include "translate/program/inhabit.h"
#include "translate/program/inhabitant.h"
#include "translate/program/presence.h"
#include "translate/program/signature.h"

/* Polymorphic recursion could ask for ever larger types. */
enum { MOST_CONSTRAINTS = 16 };

typedef struct {
    TypeVar *var;
    Entity *owner; /* NULL if its binder cannot be given a constraint. */
} Scoped;

typedef struct {
    Definitions users;
    bool waiting; /* It is in the queue, still to be visited. */
    bool concerned;
} State;

typedef struct {
    TermVisitor visitor;
    Program *program;
    Arena *scratch;
    Definition *current;
    bool final; /* Constraints are settled: write them, and plug what is left. */
    bool grew;
    bool concerned; /* The current definition has anything to do with a Default. */
    bool blind;     /* The current definition needs a Default for a type that we do not know. */
    VEC(Scoped) type_vars;
    Types givens;
    Vars values;
    State *states; /* By the definition's number. */
    Definitions queue;
    Definition *axiom;
    MAP(Definition *) postulates; /* By opaque type. */
} Defaults;

typedef struct {
    uint32_t type_vars, givens, values;
} Mark;

static Mark mark_scope(const Defaults *pass) {
    return (Mark){pass->type_vars.count, pass->givens.count, pass->values.count};
}

static void leave_scope(Defaults *pass, Mark mark) {
    pass->type_vars.count = mark.type_vars;
    pass->givens.count = mark.givens;
    pass->values.count = mark.values;
}

static void enter_binders(Defaults *pass, Binders binders, Entity *owner) {
    Arena *arena = pass->scratch;
    const Entity *quantifier = owner && owner->kind == ENTITY_INSTANCE_METHOD ? owner->parent : owner;
    EACH (binder, binders) {
        if (binder->type_var) {
            bool owned = owner && type_vars_index(program_scheme(pass->program, quantifier)->vars,
                                                  binder->type_var) >= 0;
            vec_push(arena, &pass->type_vars, (Scoped){binder->type_var, owned ? owner : NULL});
        } else if (binder->var && binder->var->type && binder->kind == BINDER_EXPLICIT) {
            vec_push(arena, &pass->values, binder->var);
        } else if (binder->type && binder->type->kind == TERM_TYPE) {
            vec_push(arena, &pass->givens, binder->type->as.type);
        }
    }
}

static void enqueue(Defaults *pass, Definition *definition) {
    State *state = &pass->states[definition->number];
    if (!state->waiting) {
        state->waiting = true;
        vec_push(pass->scratch, &pass->queue, definition);
    }
}

/* The function that binds the innermost variable of `demand`, if all of them are in scope. */
static Entity *find_owner(const Defaults *pass, Type *demand) {
    TypeVars free = {0};
    type_free_vars(pass->program->arena, demand, &free);
    uint32_t found = 0;
    Entity *owner = NULL;
    EACH (scoped, pass->type_vars) {
        if (type_vars_index(free, scoped->var) >= 0) {
            found++;
            owner = scoped->owner;
        }
    }
    return found >= free.count ? owner : NULL;
}

static bool add_constraint(Defaults *pass, Type *demand) {
    Entity *owner = find_owner(pass, demand);
    if (!owner || constraints_contain(owner->coq.defaults, demand)) {
        return owner != NULL;
    }
    if (pass->final || owner->coq.defaults.count >= MOST_CONSTRAINTS) {
        return false;
    }
    vec_push(pass->program->arena, &owner->coq.defaults, demand);
    pass->grew = true;
    const Definition *grown = program_find(owner);
    const Definitions *users = grown ? &pass->states[grown->number].users : NULL;
    for (uint32_t i = 0; users && i < users->count; i++) {
        enqueue(pass, users->items[i]);
    }
    return true;
}

static Definition *add_axiom(Program *program, Name base, Function function, const char *reason) {
    function.name = (CoqName){program->module, base};
    while (map_get(&program->by_name, function.name.base) || set_has(&program->taken, function.name.base)) {
        function.name.base = name_format(program->names, "%s_", function.name.base->text);
    }
    Definition *axiom = program_add(program, NULL, function.name, (Span){0});
    axiom->sentence = program_sentence(program, SENTENCE_AXIOM, function);
    program_assume(program, axiom, reason, false);
    axiom->among_types = axiom->from_edit = true;
    return axiom;
}

/* Coq knows nothing of an opaque type, so it is consistent to assume that it has a value. */
static Term *postulated_value(Defaults *pass, Entity *type) {
    Program *program = pass->program;
    Arena *arena = program->arena;
    Definition *axiom = map_get(&pass->postulates, type);
    if (!axiom) {
        const TypeVars parameters = type->as.data.parameters;
        const Function function = {.binders = signature_binders(program, parameters, (Types){0}),
                                   .type = term_type(arena, type_apply(arena, type_con(arena, type),
                                                                       type_vars_types(arena, parameters)))};
        axiom =
            add_axiom(program, name_format(program->names, "some__%s", type->coq.name.base->text), function,
                      arena_format(arena, "the opaque type `%s` has a value", type->name->text));
        axiom->record.inhabited = true;
        map_put(pass->scratch, &pass->postulates, type, axiom);
    }
    return term_global(arena, axiom->name);
}

static Term *unsound_value(Defaults *pass) {
    static const char reason[] = "it needs a value of a type that may have none, and assumes one (unsound)";
    Program *program = pass->program;
    if (!pass->axiom) {
        pass->axiom = add_axiom(program, name_of(program->names, "missingValue"), (Function){0},
                                "every type has a value (unsound)");
    }
    if (pass->current->record.standing < STANDING_AXIOM) {
        pass->current->record.inhabited = true; /* The doubt is the axiom's. */
        diag_warning(program->diags, pass->current->span, "`%s` rests on an axiom: %s",
                     pass->current->record.haskell, reason);
        program_blame(program, pass->current, reason);
        program_attribute(program, pass->current);
    }
    program_mark(pass->current, STANDING_AXIOM, reason, false);
    return term_global(program->arena, pass->axiom->name);
}

static Term *value_in_scope(const Defaults *pass, Type *type) {
    EACH (var, pass->values) {
        if ((*var)->type && type_equal((*var)->type, type)) {
            return term_local(pass->program->arena, *var);
        }
    }
    return NULL;
}

/* Where no instance gives a value. The function gets the constraints that the value needs. */
static Inhabitant find_value(Defaults *pass, Type *type) {
    Term *variable = value_in_scope(pass, type);
    if (variable) {
        return (Inhabitant){.term = variable};
    }
    Means means = {.givens = pass->givens, .postulates = true};
    EACH (scoped, pass->type_vars) {
        if (scoped->owner) {
            vec_push(pass->scratch, &means.defaulted, scoped->var);
        }
    }
    EACH (var, pass->values) {
        if (!(*var)->entity || (*var)->entity->kind == ENTITY_LOCAL) { /* Any other is a recursive call. */
            vec_push(pass->scratch, &means.values, *var);
        }
    }
    Inhabitant found = inhabitant_find(pass->program, type, &means);
    EACH (demand, found.demands) {
        found.term = add_constraint(pass, *demand) ? found.term : NULL;
    }
    return found;
}

/* Puts `let default__ : Default type := ... in` around the term, if Coq needs that. */
static void plug(Defaults *pass, Term *term, Type *type, Inhabitant found) {
    Program *program = pass->program;
    Arena *arena = program->arena;
    if (!pass->final || (found.term && found.by_class)) {
        return;
    }
    for (uint32_t i = 0; found.term && i < found.postulates.count; i++) {
        *found.postulates.items[i].term = *postulated_value(pass, found.postulates.items[i].type);
    }
    Term *instance = inhabit_instance(program, found.term ? found.term : unsound_value(pass));
    *term = *term_let(arena, var_new(arena, name_of(program->names, "default__")), instance,
                      arena_copy(arena, term, sizeof *term));
    term->as.let.definition->type = inhabit_class(program, type);
}

static void need(Defaults *pass, Term *term, Type *type) {
    Program *program = pass->program;
    Types demands = {0};
    pass->concerned = true;
    const bool plugs = term && !pass->current->hidden && !program->silent;
    pass->blind |= plugs && pass->final && type_expand(type)->kind == TYPE_UNKNOWN;
    if (!inhabit_type(program, type, pass->givens, &demands)) {
        const Entity *head = type_head(type);
        if (plugs && !(head && !head->in_base && program->supplies_instances)) {
            plug(pass, term, type, find_value(pass, type));
        }
        return;
    }
    const bool custom = pass->current->entity && pass->current->entity->coq.custom;
    EACH (demand, demands) {
        if (add_constraint(pass, *demand) || !plugs || custom) {
            continue;
        }
        /* The whole may have a value though this part has none, as `empty` is one of `f a`. */
        const Inhabitant part = find_value(pass, *demand);
        const Inhabitant whole =
            part.term || type_equal(*demand, type) ? (Inhabitant){0} : find_value(pass, type);
        if (whole.term) {
            plug(pass, term, type, whole);
            return;
        }
        plug(pass, term, *demand, part);
    }
}

static void note_user(Defaults *pass, const Entity *entity) {
    const Definition *used = pass->final ? NULL : program_find(entity);
    Definitions *users = used ? &pass->states[used->number].users : NULL;
    if (users && (!users->count || vec_last(*users) != pass->current)) {
        vec_push(pass->scratch, users, pass->current);
    }
}

static void use_entity(Defaults *pass, Term *term, const Entity *entity, Types type_arguments) {
    Program *program = pass->program;
    if (entity->in_base && presence_is_in_skipped_module(program, entity->coq.name)) {
        return; /* The user's own stands in for it. */
    }
    note_user(pass, entity);
    for (uint32_t i = 0; i < entity->coq.defaults.count; i++) {
        TypeVars vars = program_scheme(program, entity)->vars;
        if (vars.count == type_arguments.count) {
            need(pass, term,
                 type_substitute(program->arena, entity->coq.defaults.items[i], vars, type_arguments));
        }
    }
}

/* Notes the uses, and tells whether the types at which the instances are used matter. */
static bool takes_defaults(Defaults *pass, const Needs *needs) {
    const Entities instances = needs_instances(needs);
    bool found = false;
    EACH (instance, instances) {
        note_user(pass, *instance);
        found |= (*instance)->coq.defaults.count > 0;
    }
    return found;
}

static void use_instances(Defaults *pass, Term *term, Types constraints) {
    const Evidences evidences = evidence_collect(pass->program, constraints);
    EACH (evidence, evidences) {
        use_entity(pass, term, evidence->instance, evidence->type_arguments);
    }
}

static void write_constraints(Program *program, Function *function, const Entity *owner) {
    Binders binders = function->binders;
    uint32_t split = 0;
    while (split < binders.count && binders.items[split].kind != BINDER_EXPLICIT) {
        split++;
    }
    function->binders = VEC_SLICE(binders, 0U, split);
    EACH (demand, owner->coq.defaults) {
        vec_push(program->arena, &function->binders,
                 (Binder){.kind = BINDER_GENERALIZED, .type = inhabit_class(program, *demand)});
    }
    vec_append(program->arena, &function->binders, VEC_SLICE(binders, split, binders.count));
}

static bool binds_type_variables(const Function *function) {
    EACH (binder, function->binders) {
        if (binder->type_var && binder->kind == BINDER_IMPLICIT) {
            return true;
        }
    }
    return false;
}

static void visit_function(Defaults *pass, Function *function, Entity *entity) {
    Program *program = pass->program;
    Mark mark = mark_scope(pass);
    Entity *owner = entity && !entity->coq.custom && binds_type_variables(function) ? entity : NULL;
    enter_binders(pass, function->binders, owner);
    if (function->body) {
        pass->visitor.visit(&pass->visitor, function->body);
    }
    if (entity && entity->kind == ENTITY_INSTANCE && !entity->coq.custom &&
        takes_defaults(pass, evidence_superclass_needs(program, entity))) {
        use_instances(pass, function->type,
                      constraint_superclasses(program->arena, program_scheme(program, entity)->body));
    }
    /* Copies of a local may share its entity, so another definition may yet give it a constraint. */
    pass->concerned |= owner && (owner->coq.defaults.count || owner->kind == ENTITY_LOCAL);
    if (owner && pass->final && owner->coq.defaults.count) {
        write_constraints(program, function, owner);
    }
    leave_scope(pass, mark);
}

static void visit_match(Defaults *pass, Term *term) {
    EACH (scrutinee, term->as.match.scrutinees) {
        pass->visitor.visit(&pass->visitor, *scrutinee);
    }
    EACH (branch, term->as.match.branches) {
        Mark mark = mark_scope(pass);
        EACH (pattern, branch->patterns) {
            pattern_vars(pass->scratch, *pattern, &pass->values);
        }
        pass->visitor.visit(&pass->visitor, branch->body);
        leave_scope(pass, mark);
    }
}

static void visit_term(TermVisitor *visitor, Term *term) {
    Defaults *pass = (Defaults *)visitor;
    const Term head = *term_head(term);
    if (term_is_name(&head) || evidence_hole(&head)) {
        for (uint32_t i = 0; term->kind == TERM_APP && i < term->as.app.arguments.count; i++) {
            visit_term(visitor, term->as.app.arguments.items[i].value);
        }
        if (head.kind != TERM_CAST && head.as.name.entity) {
            use_entity(pass, term, head.as.name.entity, head.as.name.type_arguments);
        }
        if (takes_defaults(pass, evidence_needs(pass->program, &head))) {
            use_instances(pass, term, evidence_constraints(pass->program, &head));
        }
    } else if (term->kind == TERM_FUN) {
        Mark mark = mark_scope(pass);
        enter_binders(pass, term->as.binder.binders, NULL);
        visit_term(visitor, term->as.binder.body);
        leave_scope(pass, mark);
    } else if (term->kind == TERM_LET) {
        visit_function(pass, term->as.let.definition, term->as.let.definition->var->entity);
        visit_term(visitor, term->as.let.body);
    } else if (term->kind == TERM_FIX) {
        EACH (function, term->as.fix.functions) {
            visit_function(pass, function, function->var ? function->var->entity : NULL);
        }
    } else if (term->kind == TERM_MATCH) {
        visit_match(pass, term);
    } else {
        term_visit_children(visitor, term);
    }
}

static void visit_definition(Defaults *pass, Definition *definition) {
    pass->current = definition;
    EACH (function, definition->sentence->functions) {
        const Definition *member = coq_name_equal(function->name, definition->name)
                                       ? definition
                                       : map_get(&pass->program->by_name, function->name.base);
        visit_function(pass, function, member ? member->entity : NULL);
    }
}

void defaults_provide(Program *program) {
    Arena *scratch = arena_open_scratch();
    Defaults pass = {.visitor = {visit_term},
                     .program = program,
                     .scratch = scratch,
                     .states = NEW_ARRAY(scratch, State, program->definitions.count)};
    Entity *failure = world_known(program->world, KNOWN_PATTERN_FAILURE);
    if (program_find(failure) && !failure->coq.defaults.count) {
        failure->coq.defaults = type_vars_types(program->arena, program_scheme(program, failure)->vars);
    }
    EACH (definition, program->definitions) {
        if ((*definition)->sentence && !(*definition)->from_edit) {
            enqueue(&pass, *definition);
        }
    }
    Definitions all = VEC_SLICE(pass.queue, 0U, pass.queue.count);
    for (uint32_t next = 0; next < pass.queue.count; next++) {
        Definition *definition = pass.queue.items[next];
        pass.states[definition->number].waiting = pass.concerned = false;
        do {
            pass.grew = false;
            visit_definition(&pass, definition);
        } while (pass.grew);
        pass.states[definition->number].concerned |= pass.concerned;
    }
    pass.final = true;
    EACH (definition, all) {
        if (!pass.states[(*definition)->number].concerned) {
            continue;
        }
        pass.blind = false;
        visit_definition(&pass, *definition);
        if (pass.blind) {
            availability_lacks_type(program, *definition,
                                    "it is partial at a type that a missing module leaves unknown");
        }
    }
    arena_close(scratch);
}
