#include "translate/totality/flow.h"

#include "translate/gallina/term.h"
#include "translate/program/facts.h"
#include "translate/totality/numbers.h"

enum { LONGEST_ALIAS = 64 };

/* Identities */

static bool is_of_newtype(const Entity *entity) {
    return entity && (entity->kind == ENTITY_CONSTRUCTOR || entity->kind == ENTITY_FIELD) && entity->parent &&
           entity->parent->kind == ENTITY_DATA && entity->parent->as.data.is_newtype;
}

static Term *resolve_once(const Flow *flow, Term *term) {
    if (term->kind == TERM_CAST) {
        return term->as.cast.term;
    }
    if (term->kind == TERM_APP && term->as.app.arguments.count == 1 &&
        term->as.app.head->kind == TERM_GLOBAL && is_of_newtype(term->as.app.head->as.name.entity)) {
        return term_operand(term, 0);
    }
    const ValueOrigin *origin = term->kind == TERM_LOCAL ? map_get(&flow->origins, term->as.name.var) : NULL;
    if (!origin || !origin->local || !origin->local->function) {
        return origin ? origin->part.term : NULL;
    }
    const Function *function = origin->local->function;
    return function->binders.count || function->body->kind == TERM_FUN ? NULL : function->body;
}

Term *flow_resolve(const Flow *flow, Term *term) {
    Term *next = term;
    for (uint32_t i = 0; next && i < LONGEST_ALIAS; i++) {
        term = next;
        next = resolve_once(flow, term);
    }
    return term;
}

static Identity pair(Flow *flow, Identity left, Identity right) {
    if (!map_get2(&flow->pairs, left, right)) {
        map_put2(flow->arena, &flow->pairs, left, right, NEW(flow->arena, char, 0));
    }
    return map_get2(&flow->pairs, left, right);
}

static Identity name_identity(Flow *flow, const Term *name) {
    const Entity *entity = name->as.name.entity;
    Identity identity = entity;
    if (name->kind == TERM_LOCAL) {
        const ValueOrigin *origin = map_get(&flow->origins, name->as.name.var);
        identity = origin && origin->part.identity ? origin->part.identity : name->as.name.var;
    } else if (!entity) {
        identity = pair(flow, name->as.name.name.base, name->as.name.name.module);
    }
    EACH (type, name->as.name.type_arguments) {
        if (*type && !(entity && entity->kind == ENTITY_FIELD)) {
            identity = pair(flow, identity, type_shared(flow->table, *type));
        }
    }
    return identity;
}

Identity flow_identity(Flow *flow, Term *term) {
    term = flow_resolve(flow, term);
    Identity identity = map_get(&flow->identities, term);
    if (identity) {
        return identity;
    }
    identity = term;
    map_put(flow->arena, &flow->identities, term, identity); /* A `let` may be recursive. */
    if (term_is_name(term)) {
        identity = name_identity(flow, term);
    } else if (term->kind == TERM_NUMBER) {
        identity = name_of(flow->table->program->names, term->as.digits);
    } else if (term->kind == TERM_APP) {
        identity = flow_identity(flow, term->as.app.head);
        EACH (argument, term->as.app.arguments) {
            identity = pair(flow, identity, flow_identity(flow, argument->value));
        }
    }
    map_put(flow->arena, &flow->identities, term, identity);
    return identity;
}

static KnownValue place_of(Flow *flow, Term *term) {
    return (KnownValue){flow_identity(flow, term), term};
}

KnownValue flow_field(Flow *flow, KnownValue whole, const Pattern *pattern, uint32_t position) {
    const uint32_t count = pattern->arguments.count;
    if (is_of_newtype(pattern->entity) && count == 1) {
        return whole;
    }
    const Term *built = whole.term ? flow_resolve(flow, whole.term) : NULL;
    if (built && built->kind == TERM_APP && built->as.app.arguments.count == count &&
        built->as.app.head->kind == TERM_GLOBAL &&
        coq_name_equal(built->as.app.head->as.name.name, pattern->name)) {
        return place_of(flow, term_operand(built, position));
    }
    const Entity *constructor = pattern->entity;
    if (constructor && constructor->kind == ENTITY_CONSTRUCTOR &&
        constructor->as.constructor.labels.count == count) {
        return (KnownValue){pair(flow, constructor->as.constructor.labels.items[position], whole.identity),
                            NULL};
    }
    const Name field = name_format(flow->table->program->names, "%s %u", pattern->name.base->text, position);
    return (KnownValue){pair(flow, field, whole.identity), NULL};
}

/* Operands */

const Actual *flow_operand(Flow *flow, const Actual *operands, uint32_t position) {
    for (; operands && position && operands->linked; position--) {
        operands = operands->next;
    }
    if (!operands || !position) {
        return operands;
    }
    Actual *later = arena_copy(flow->arena, operands, sizeof *operands);
    later->position += position;
    return later;
}

static const Actual *prepend(Flow *flow, const Actual *first, const Actual *rest) {
    Actual *operand =
        first ? arena_copy(flow->arena, first, sizeof *first) : NEW_ARRAY(flow->arena, Actual, 1);
    operand->linked = true;
    operand->next = rest;
    return operand;
}

/* Reading */

static void read_term(Flow *flow, Term *term, Path *path, const Actual *operands);

static Path *after_test(Flow *flow, Path *path, Term *test, bool truth) {
    return NEW(flow->arena, Path, .kind = PATH_TEST, .before = path, .term = test, .truth = truth);
}

static Path *entry_of(Flow *flow, LocalValue *local, Path *path) {
    return NEW(flow->arena, Path, .kind = PATH_ENTRY, .before = path, .local = local);
}

static bool is_strict(const Var *var) {
    return var && var->entity && var->entity->strict;
}

/* `!x = e` is lowered as `x = e` is, but starts before its name. `~x` and `(x)` do too, and lose only
 * precision. */
static bool has_bang(const Function *function) {
    const Entity *entity = function->var->entity;
    return entity && function->span.source && function->body->kind != TERM_FUN &&
           (function->span.line != entity->span.line || function->span.column != entity->span.column);
}

static void bind_pattern(Flow *flow, const Pattern *pattern, KnownValue place, LocalValue *lazy) {
    if (lazy) {
        lazy->strict |= is_strict(pattern->var);
    }
    if (pattern->var) {
        map_put(flow->arena, &flow->origins, pattern->var,
                NEW(flow->arena, ValueOrigin, lazy, .part = place));
    }
    for (uint32_t i = 0; i < pattern->arguments.count; i++) {
        if (pattern->arguments.items[i]->kind != PATTERN_WILD) {
            bind_pattern(flow, pattern->arguments.items[i],
                         pattern->kind == PATTERN_AS ? place : flow_field(flow, place, pattern, i), lazy);
        }
    }
}

static void read_match(Flow *flow, Term *match, Path *path, const Actual *operands) {
    const Branches branches = match->as.match.branches;
    const bool is_lazy = branches.count == 1 && branches.items[0].patterns.count == 1 &&
                         branches.items[0].patterns.items[0]->lazy;
    LocalValue *lazy = is_lazy ? NEW_ARRAY(flow->arena, LocalValue, 1) : NULL;
    KnownValues places = {0};
    EACH (scrutinee, match->as.match.scrutinees) {
        read_term(flow, *scrutinee, lazy ? entry_of(flow, lazy, path) : path, NULL);
        vec_push(flow->arena, &places, place_of(flow, *scrutinee));
    }
    for (uint32_t i = 0; i < branches.count; i++) {
        const Branch *branch = &branches.items[i];
        for (uint32_t j = 0; j < branch->patterns.count && j < places.count; j++) {
            bind_pattern(flow, branch->patterns.items[j], places.items[j], lazy);
        }
        read_term(flow, branch->body,
                  NEW(flow->arena, Path, .kind = PATH_BRANCH, .before = path, .term = match, .branch = i,
                      .scrutinees = places),
                  operands);
    }
}

/* Gives the operands that are left. */
static const Actual *bind_arguments(Flow *flow, Binders binders, const Actual *operands) {
    EACH (binder, binders) {
        if (binder->kind != BINDER_EXPLICIT) {
            continue;
        }
        /* A function of higher rank binds types and dictionaries, which its callers may not spell. */
        if (binder->type_var) {
            return NULL;
        }
        if (binder->var && operands) {
            map_put(flow->arena, &flow->origins, binder->var,
                    NEW(flow->arena, ValueOrigin, .operand = operands));
        }
        operands = flow_operand(flow, operands, 1);
    }
    return operands;
}

static void read_locals(Flow *flow, Functions functions, Path *path) {
    LocalValue *locals = NEW_ARRAY(flow->arena, LocalValue, functions.count);
    for (uint32_t i = 0; i < functions.count; i++) {
        locals[i] = (LocalValue){.function = &functions.items[i], .mutual = functions.count > 1};
        if (functions.items[i].var) {
            locals[i].strict = is_strict(functions.items[i].var) || has_bang(&functions.items[i]);
            map_put(flow->arena, &flow->origins, functions.items[i].var,
                    NEW(flow->arena, ValueOrigin, .local = &locals[i]));
        }
    }
    for (LocalValue *local = locals; local < locals + functions.count; local++) {
        const Actual *operands = NEW(flow->arena, Actual, .kind = ACTUAL_OF_LOCAL, .local = local);
        local->open = true;
        read_term(flow, local->function->body, entry_of(flow, local, path),
                  bind_arguments(flow, local->function->binders, operands));
        local->open = false;
    }
}

static void read_name(Flow *flow, Term *name, Path *path, const Actual *operands) {
    if (name->kind == TERM_GLOBAL) {
        map_put(flow->arena, &flow->sites, name, NEW(flow->arena, CallSite, path, operands, false));
        return;
    }
    const ValueOrigin *origin = map_get(&flow->origins, name->as.name.var);
    if (origin && origin->local) {
        vec_push(flow->arena, &origin->local->uses, (CallSite){path, operands, origin->local->open});
    }
}

/* In Maybe, Either and lists, `>>` goes no further after a constructor that holds no result. */
static Path *after_statement(Flow *flow, Path *path, const Term *then) {
    const Types types = then->as.app.head->as.name.type_arguments;
    const Entity *monad = types.count ? type_head(types.items[0]) : NULL;
    const Term *statement = term_operand(then, 0);
    const Operation operation = operation_of(statement);
    const Fact *stop = entity_fact(monad, FACT_STOPS);
    if (!stop && monad != world_known(flow->table->program->world, KNOWN_LIST)) {
        return path;
    }
    if (operation == OPERATION_GUARD) {
        return after_test(flow, path, term_operand(statement, 0), true);
    }
    if (operation != OPERATION_WHEN && operation != OPERATION_UNLESS) {
        return path;
    }
    const Term *exit = term_head(term_operand(statement, 1));
    const bool stops = stop && exit->kind == TERM_GLOBAL && exit->as.name.entity &&
                       exit->as.name.entity->kind == ENTITY_CONSTRUCTOR &&
                       exit->as.name.entity->name == stop->text;
    return stops ? after_test(flow, path, term_operand(statement, 0), operation == OPERATION_UNLESS) : path;
}

static Path *before_second_operand(Flow *flow, Path *path, const Term *call) {
    const Operation operation = operation_of(call);
    if (operation == OPERATION_AND || operation == OPERATION_WHEN) {
        return after_test(flow, path, term_operand(call, 0), true);
    }
    if (operation == OPERATION_OR || operation == OPERATION_UNLESS) {
        return after_test(flow, path, term_operand(call, 0), false);
    }
    return operation == OPERATION_THEN ? after_statement(flow, path, call) : path;
}

/* What the function at `position` among the operands of `head` is applied to. */
static const Actual *operands_within(Flow *flow, Term *head, const Actual *operands, uint32_t position) {
    const Entity *holder = term_fact_holder(flow->table->program, head);
    if (position == 0 && entity_fact(holder, FACT_FLIPS)) {
        const Actual *second =
            prepend(flow, flow_operand(flow, operands, 1), flow_operand(flow, operands, 3));
        return prepend(flow, flow_operand(flow, operands, 2), second);
    }
    if (position == 1 && entity_fact(holder, FACT_COMPOSES)) {
        return prepend(flow, flow_operand(flow, operands, 2), NULL);
    }
    return head->kind == TERM_GLOBAL ? NEW(flow->arena, Actual, .kind = ACTUAL_OF_CALL, .term = head,
                                           .call = operands, .argument = position)
                                     : NULL;
}

static void note_tested(Flow *flow, const Term *call) {
    const Term *head = call->as.app.head;
    const Operation operation = operation_of(call);
    if (operation != OPERATION_TEST && operation != OPERATION_COMPARE && operation != OPERATION_NULL &&
        !(head->kind == TERM_GLOBAL && entity_fact(head->as.name.entity, FACT_ACCEPTS))) {
        return;
    }
    EACH (argument, call->as.app.arguments) {
        set_add(flow->arena, &flow->tested, flow_identity(flow, argument->value));
        if (operation_of(argument->value) == OPERATION_ABS ||
            operation_of(argument->value) == OPERATION_LENGTH) {
            set_add(flow->arena, &flow->tested, flow_identity(flow, term_operand(argument->value, 0)));
        }
    }
}

static void read_application(Flow *flow, Term *call, Path *path, const Actual *operands) {
    const Arguments arguments = call->as.app.arguments;
    EACH_REVERSED (argument, arguments) {
        operands = NEW(flow->arena, Actual, .kind = ACTUAL_TERM, .term = argument->value, .path = path,
                       .linked = true, .next = operands);
    }
    read_term(flow, call->as.app.head, path, operands);
    for (uint32_t i = 0; i < arguments.count; i++) {
        read_term(flow, arguments.items[i].value, i == 1 ? before_second_operand(flow, path, call) : path,
                  operands_within(flow, call->as.app.head, operands, i));
    }
    note_tested(flow, call);
}

typedef struct {
    TermVisitor visitor;
    Flow *flow;
    Path *path;
} ChildReader;

static void read_child(TermVisitor *visitor, Term *term) {
    read_term(((ChildReader *)visitor)->flow, term, ((ChildReader *)visitor)->path, NULL);
}

static void read_term(Flow *flow, Term *term, Path *path, const Actual *operands) {
    if (term_is_name(term)) {
        read_name(flow, term, path, operands);
    } else if (term->kind == TERM_APP) {
        read_application(flow, term, path, operands);
    } else if (term->kind == TERM_FUN) {
        read_term(flow, term->as.binder.body, path, bind_arguments(flow, term->as.binder.binders, operands));
    } else if (term->kind == TERM_LET) {
        read_locals(flow, (Functions){term->as.let.definition, 1, 1}, path);
        read_term(flow, term->as.let.body, path, operands);
    } else if (term->kind == TERM_LETREC) {
        read_locals(flow, term->as.letrec.functions, path);
        read_term(flow, term->as.letrec.body, path, operands);
    } else if (term->kind == TERM_MATCH) {
        read_match(flow, term, path, operands);
    } else if (term->kind == TERM_IF) {
        Term *test = term->as.branch.condition;
        read_term(flow, test, path, NULL);
        read_term(flow, term->as.branch.then, after_test(flow, path, test, true), operands);
        read_term(flow, term->as.branch.otherwise, after_test(flow, path, test, false), operands);
    } else if (term->kind == TERM_CAST) {
        read_term(flow, term->as.cast.term, path, operands);
    } else {
        term_visit_children(&(ChildReader){{read_child}, flow, path}.visitor, term);
    }
}

void flow_read(Flow *flow, Term *body, Terms forced) {
    read_term(flow, body, NULL, NEW(flow->arena, Actual, .kind = ACTUAL_PARAMETER));
    EACH (term, forced) {
        read_term(flow, *term, NULL, NULL);
    }
}
