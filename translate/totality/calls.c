/* Most calls need only their callee and dictionaries, and are listed once. The flow of a definition is read
 * only when it first passes numbers to something that heeds them. */
#include "translate/totality/calls.h"

#include "translate/entities/instance.h"
#include "translate/gallina/term.h"
#include "translate/program/evidence.h"
#include "translate/recursion/unfoldings.h"
#include "translate/totality/contract.h"
#include "translate/totality/estimate.h"
#include "translate/totality/numbers.h"

/* A callee with some of its dictionaries. Each is made once for the module. */
typedef struct Target Target;
struct Target {
    const char *name;
    DictionaryForms dictionaries;
    bool heeds;      /* What numbers it is passed. */
    bool primitive;  /* It is a method at a number type of the library. */
    uint32_t listed; /* The last body that called it. */
};

typedef struct {
    TermVisitor visitor;
    Program *program;
    Arena *scratch; /* For one definition. */
    DictionaryTable table;
    MAP(Target *) targets; /* By entity and Coq name, or by a Target and its next dictionary. */
    Premises *no_givens;
    uint32_t body_count;

    Definition *definition;
    Summary summary;
    MAP(const uint32_t *) locals; /* The bodies of overloaded ones, by variable. */
    Estimator estimator;
    bool has_flow;
    bool vouches;
    uint32_t body, serial; /* Its position in the summary, and among all of the module's. */
    Premises *givens;
} Summariser;

static Body *current_body(Summariser *pass) {
    return &pass->summary.bodies.items[pass->body];
}

static void add_call(Summariser *pass, SummaryCall call) {
    call.vouched |= pass->vouches;
    vec_push(pass->scratch, &current_body(pass)->calls, call);
}

static void add_escape(Summariser *pass, const DictionaryForm *dictionary) {
    DictionaryForms *escapes = &current_body(pass)->escapes;
    if (!escapes->count || vec_last(*escapes) != dictionary) {
        vec_push(pass->scratch, escapes, dictionary);
    }
}

/* Numbers */

static Estimate *estimates_of(Summariser *pass, Term *name) {
    Estimator *estimator = &pass->estimator;
    if (!pass->has_flow) {
        pass->has_flow = true;
        flow_read(&estimator->flow, definition_function(pass->definition)->body, pass->definition->forced);
    }
    estimator->givens = pass->givens;
    return estimate_call(estimator, name);
}

static void note_overflow(Summariser *pass, Term *call) {
    const Operation operation = operation_of(call);
    Strings *notes = &pass->definition->record.notes;
    if (operation == OPERATION_NONE || operation > OPERATION_POWER || pass->summary.in_base) {
        return;
    }
    pass->estimator.givens = pass->givens;
    if (estimate_overflows(&pass->estimator, call) &&
        !text_is_among(WIDTH_NOTE, notes->items, notes->count)) {
        vec_push(pass->program->arena, notes, WIDTH_NOTE);
    }
}

/* Names */

/* Where a name has no type arguments, as in a recursion without signatures, any given may go anywhere. */
static const DictionaryForm *dictionary_at(Summariser *pass, const Term *name, const Scheme *scheme,
                                           Type *constraint) {
    const Types arguments = name->as.name.type_arguments;
    if (arguments.count == scheme->vars.count) {
        return dictionary_for(pass->givens, constraint, scheme->vars, arguments);
    }
    const DictionaryForm *dictionary = dictionary_for(pass->givens, constraint, (TypeVars){0}, (Types){0});
    premises_close(pass->givens);
    for (uint32_t i = 0; dictionary == dictionary_hidden() && i < pass->givens->context.count; i++) {
        add_escape(pass, pass->givens->closure.items[i].dictionary);
    }
    return dictionary;
}

static Target *first_target(Summariser *pass, const Term *name) {
    const Entity *entity = name->as.name.entity;
    CoqName coq = name->as.name.name;
    Target *target = map_get2(&pass->targets, entity, coq.base);
    if (!target) {
        /* A variant in the same module, such as `fromIntegralWrapping`, has no record of its own. */
        coq = entity->in_base && !name->textual && coq.module == entity->coq.name.module ? entity->coq.name
                                                                                         : coq;
        target = NEW(pass->table.arena, Target, .name = coq_name_text(pass->table.arena, coq),
                     .heeds = entity->facts.count && contract_heeds_arguments(pass->program, entity, NULL));
        map_put2(pass->table.arena, &pass->targets, entity, name->as.name.name.base, target);
    }
    return target;
}

static Target *extend_target(Summariser *pass, const Entity *entity, Target *shorter,
                             const DictionaryForm *next) {
    Arena *arena = pass->table.arena;
    Target *target = map_get2(&pass->targets, shorter, next);
    if (target) {
        return target;
    }
    target =
        NEW(arena, Target, .name = shorter->name, .heeds = shorter->heeds, .primitive = shorter->primitive);
    vec_append(arena, &target->dictionaries, shorter->dictionaries);
    vec_push(arena, &target->dictionaries, next);
    const Entity *instance = dictionary_instance(&pass->table, next);
    if (target->heeds && instance && entity->kind == ENTITY_METHOD && !shorter->dictionaries.count) {
        target->heeds = contract_heeds_arguments(pass->program, entity, instance);
        target->primitive = instance_is_primitive(pass->program, instance);
    }
    map_put2(arena, &pass->targets, shorter, next, target);
    return target;
}

/* A literal needs no flow. One that fits its type, which is the library's, needs no call either. The small
 * ones, which any number type has, share a call. */
static void add_literal(Summariser *pass, Target *target, const char *digits) {
    const Bound number = bound_read(&digits);
    const bool small = range_has(SMALL_NUMBERS, number);
    const DictionaryForm *dictionary = target->primitive ? target->dictionaries.items[0] : NULL;
    if (dictionary && !dictionary->parts.count) {
        Type *type = instance_subject(pass->program, dictionary_instance(&pass->table, dictionary));
        if (small || range_has(number_type(type).bounds, number)) {
            return;
        }
    }
    if (small && target->listed == pass->serial) {
        return;
    }
    target->listed = small ? pass->serial : target->listed;
    Estimate *estimates = NEW_ARRAY(pass->scratch, Estimate, ESTIMATE_COUNT);
    for (uint32_t i = 0; i < ESTIMATE_COUNT; i++) {
        estimates[i] = ESTIMATE_OF(i ? RANGE_ALL : small ? SMALL_NUMBERS : range_between(number, number));
    }
    add_call(pass, (SummaryCall){
                       .name = target->name, .dictionaries = target->dictionaries, .estimates = estimates});
}

static void visit_constructor(Summariser *pass, const Term *name) {
    const Scheme *scheme = program_scheme(pass->program, name->as.name.entity);
    EACH (constraint, scheme->context) {
        add_escape(pass, dictionary_at(pass, name, scheme, *constraint));
    }
}

static void visit_text(Summariser *pass, const Term *name) {
    CoqName coq = name->as.name.name;
    coq.module = coq.module ? coq.module : pass->program->module;
    add_call(pass, (SummaryCall){.name = coq_name_text(pass->scratch, coq), .textual = true});
}

/* `literal` is its argument, if that is a numeral. */
static void visit_global(Summariser *pass, Term *name, const Term *literal) {
    const Entity *entity = name->as.name.entity;
    if (!entity || name->unreachable) {
        if (name->textual) {
            visit_text(pass, name);
        }
        return;
    }
    if (entity->kind == ENTITY_CONSTRUCTOR) {
        visit_constructor(pass, name);
        return;
    }
    const Scheme *scheme = program_scheme(pass->program, entity);
    Target *target = first_target(pass, name);
    EACH (constraint, scheme->context) {
        target = extend_target(pass, entity, target, dictionary_at(pass, name, scheme, *constraint));
    }
    SummaryCall call = {.name = target->name, .dictionaries = target->dictionaries};
    if (target->heeds && !pass->vouches && literal) {
        add_literal(pass, target, literal->as.digits);
    } else if (target->heeds && !pass->vouches) {
        call.estimates = estimates_of(pass, name);
        add_call(pass, call);
    } else if (target->listed != pass->serial) {
        target->listed = pass->serial;
        add_call(pass, call);
    }
}

static void visit_local(Summariser *pass, const Term *name) {
    const Var *var = name->as.name.var;
    const uint32_t *body = map_get(&pass->locals, var);
    if (!body) {
        return;
    }
    const Scheme *scheme = program_scheme(pass->program, var->entity);
    SummaryCall call = {.body = *body};
    EACH (constraint, scheme->context) {
        vec_push(pass->scratch, &call.dictionaries, dictionary_at(pass, name, scheme, *constraint));
    }
    add_call(pass, call);
}

/* Terms */

static Types local_context(Summariser *pass, const Function *function) {
    const Entity *entity = function->var ? function->var->entity : NULL;
    return entity && entity->type && type_expand(entity->type)->kind == TYPE_FORALL
               ? program_scheme(pass->program, entity)->context
               : (Types){0};
}

static void visit_locals(Summariser *pass, Functions functions) {
    EACH (function, functions) {
        if (local_context(pass, function).count) {
            map_put(pass->scratch, &pass->locals, function->var,
                    NEW(pass->scratch, uint32_t, pass->summary.bodies.count));
            vec_push(pass->scratch, &pass->summary.bodies, (Body){.inherited = pass->givens->context.count});
        }
    }
    const uint32_t body = pass->body;
    const uint32_t serial = pass->serial;
    Premises *givens = pass->givens;
    EACH (function, functions) {
        const Types context = local_context(pass, function);
        if (context.count) {
            pass->body = *map_get(&pass->locals, function->var);
            pass->serial = ++pass->body_count;
            pass->givens = premises_new(&pass->table, givens, context);
        }
        pass->visitor.visit(&pass->visitor, function->body);
        pass->body = body;
        pass->serial = serial;
        pass->givens = givens;
    }
}

/* The streams for ranges take methods of Enum, and use them only within the range. */
static bool is_range_stream(const Term *head) {
    return head->kind == TERM_GLOBAL && !head->as.name.entity &&
           name_is(head->as.name.name.module, "HsToCoq.Endless") &&
           (text_starts_with(head->as.name.name.base->text, "range") ||
            text_starts_with(head->as.name.name.base->text, "successors"));
}

static void visit_application(Summariser *pass, Term *call) {
    Term *head = call->as.app.head;
    const Term *first = term_operand(call, 0);
    if (head->kind == TERM_GLOBAL) {
        visit_global(pass, head, first->kind == TERM_NUMBER ? first : NULL);
        if (call->as.app.arguments.count == 2 && head->as.name.entity && head->as.name.entity->facts.count) {
            note_overflow(pass, call);
        }
    } else {
        pass->visitor.visit(&pass->visitor, head);
    }
    const bool vouches = pass->vouches;
    const uint32_t serial = pass->serial;
    EACH (argument, call->as.app.arguments) {
        const Term *value = argument->value;
        if (value->kind == TERM_GLOBAL && value->as.name.entity &&
            value->as.name.entity->kind == ENTITY_METHOD && is_range_stream(head) &&
            type_is_function(program_scheme(pass->program, value->as.name.entity)->body, NULL, NULL)) {
            pass->vouches = true;
            pass->serial = ++pass->body_count;
        }
        pass->visitor.visit(&pass->visitor, argument->value);
        pass->vouches = vouches;
        pass->serial = serial;
    }
}

static void visit_term(TermVisitor *visitor, Term *term) {
    Summariser *pass = (Summariser *)visitor;
    if (term->kind == TERM_LOCAL) {
        visit_local(pass, term);
    } else if (term->kind == TERM_GLOBAL) {
        visit_global(pass, term, NULL);
    } else if (term->kind == TERM_APP) {
        visit_application(pass, term);
    } else if (term->kind == TERM_LET) {
        visit_locals(pass, (Functions){term->as.let.definition, 1, 1});
        visit_term(visitor, term->as.let.body);
    } else if (term->kind == TERM_LETREC) {
        visit_locals(pass, term->as.letrec.functions);
        visit_term(visitor, term->as.letrec.body);
    } else if (evidence_hole(term)) {
        add_escape(pass, dictionary_for(pass->givens, evidence_hole(term), (TypeVars){0}, (Types){0}));
    } else {
        term_visit_children(visitor, term);
    }
}

/* Definitions */

static void describe_instance(Summariser *pass, const Entity *instance, bool is_itself) {
    Program *program = pass->program;
    Summary *summary = &pass->summary;
    Type *subject = instance_subject(program, instance);
    summary->instance = dictionary_name(&pass->table, instance);
    summary->type =
        subject ? number_type(is_itself ? type_representation(program->arena, subject) : subject) : NO_NUMBER;
    if (!is_itself) {
        return;
    }
    if (summary->type.kind != NUMBER_NONE &&
        !(instance_is_standard(program->world, instance->parent, subject) &&
          instance_is_standard(program->world, world_known(program->world, KNOWN_NUM), subject))) {
        summary->type = NO_NUMBER;
    }
    const Types superclasses =
        constraint_superclasses(pass->scratch, program_scheme(program, instance)->body);
    EACH (superclass, superclasses) {
        vec_push(pass->scratch, &summary->superclasses,
                 dictionary_for(pass->givens, *superclass, (TypeVars){0}, (Types){0}));
    }
}

static void describe_class(Summariser *pass, const Entity *class) {
    EACH (method, class->as.class.methods) {
        Body body = {.method = coq_name_text(pass->scratch, (*method)->coq.name),
                     .haskell = (*method)->name->text};
        contract_conditions(pass->program, pass->scratch, *method, &body);
        if (body.safe_if.count) {
            vec_push(pass->scratch, &pass->summary.bodies, body);
        }
    }
}

typedef struct {
    TermVisitor visitor;
    bool found;
} HazardSearch;

/* No later pass sees a forced value, so none would notice that it fails or recurses. */
static void find_hazard(TermVisitor *visitor, Term *term) {
    const Term *head = term_head(term);
    const Entity *entity = head->kind == TERM_GLOBAL ? head->as.name.entity : NULL;
    ((HazardSearch *)visitor)->found |= term->kind == TERM_LETREC ||
                                        (head != term && head->kind == TERM_LOCAL) ||
                                        (entity && entity->kind != ENTITY_CONSTRUCTOR &&
                                         (!entity->in_base || entity->coq.presence != COQ_DEFINED ||
                                          entity->coq.defaults.count || entity_fact(entity, FACT_STREAM)));
    term_visit_children(visitor, term);
}

static void visit_forced(Summariser *pass, Definition *definition) {
    HazardSearch search = {{find_hazard}, false};
    EACH (term, definition->forced) {
        visit_term(&pass->visitor, *term);
        find_hazard(&search.visitor, *term);
    }
    if (search.found) {
        program_mark(definition, STANDING_PARTIAL, "a strict pattern may fail, or its value may", false);
    }
}

static void describe_function(Summariser *pass, Definition *definition) {
    const Entity *entity = definition->entity;
    const Function *function = definition_function(definition);
    if (entity->kind == ENTITY_INSTANCE_METHOD) {
        describe_instance(pass, entity->parent, false);
    }
    const Fact *partial = entity_fact(entity, FACT_PARTIAL);
    const Fact *fuelled = entity_fact(entity, FACT_FUELLED);
    if (partial || fuelled) {
        program_mark(definition, fuelled ? STANDING_FUELLED : STANDING_PARTIAL,
                     (fuelled ? fuelled : partial)->text->text, false);
    }
    contract_conditions(pass->program, pass->scratch, entity, current_body(pass));
    contract_calls(pass->givens, pass->scratch, entity, current_body(pass));
    pass->vouches = contract_is_whole(pass->program, entity, current_body(pass));
    if (function) {
        visit_term(&pass->visitor, function->body);
        visit_forced(pass, definition);
        pass->estimator.givens = pass->givens;
        pass->summary.value = estimate_constant(&pass->estimator, definition->entity);
    }
}

static void summarise(Summariser *pass, Definition *definition) {
    Program *program = pass->program;
    const Entity *entity = definition->entity;
    const Types context =
        entity->kind == ENTITY_CLASS ? (Types){0} : program_scheme(program, entity)->context;
    arena_clear(pass->scratch);
    pass->definition = definition;
    pass->summary = (Summary){.in_base = program->input->in_base,
                              .derived = definition->derived,
                              .is_text = definition->from_edit,
                              .type = NO_NUMBER};
    vec_push(pass->scratch, &pass->summary.bodies, (Body){0});
    pass->locals.raw = (RawMap){0};
    pass->estimator = (Estimator){.flow = {.table = &pass->table, .arena = pass->scratch}};
    pass->has_flow = pass->vouches = false;
    pass->body = 0;
    pass->serial = ++pass->body_count;
    pass->givens = context.count ? premises_new(&pass->table, NULL, context) : pass->no_givens;
    if (entity->kind == ENTITY_CLASS) {
        describe_class(pass, entity);
    } else if (entity->kind == ENTITY_INSTANCE) {
        describe_instance(pass, entity, true);
    } else {
        describe_function(pass, definition);
    }
    Buffer out = {.arena = pass->scratch};
    summary_encode(&out, &pass->summary);
    definition->record.summary = bytes_copy(program->arena, buffer_bytes(&out));
}

void calls_summarise(Program *program) {
    Arena *tables = arena_open_scratch();
    Summariser pass = {.visitor = {visit_term},
                       .program = program,
                       .scratch = program->scratch,
                       .table = {.program = program, .arena = tables}};
    pass.no_givens = premises_new(&pass.table, NULL, (Types){0});
    EACH (definition, program->definitions) {
        const Entity *entity = (*definition)->entity;
        if (entity && (*definition)->record.name && (*definition)->record.role != ROLE_TYPE &&
            (entity->kind != ENTITY_INSTANCE || (entity->parent && entity->type))) {
            summarise(&pass, *definition);
        }
    }
    arena_close(tables);
}
