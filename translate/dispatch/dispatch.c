#include "translate/dispatch/dispatch.h"

#include "translate/dispatch/reach.h"
#include "translate/entities/regular.h"
#include "translate/lower/coerce.h"
#include "translate/program/evidence.h"
#include "translate/recursion/inline.h"
#include "translate/recursion/transform.h"
#include "translate/recursion/unfoldings.h"

typedef struct {
    TermVisitor visitor;
    InlinePolicy policy;
    Program *program;
    Resolver resolver; /* For the inliner. Its unfoldings are read on first need. */
    Types givens;
    uint32_t redirected;
    Loss loss;
    const Term *loser; /* The name at which `loss` happens, */
    bool is_direct;    /* which is the method itself. */
} Dispatcher;

static Resolver *inlining(Dispatcher *dispatcher) {
    if (!dispatcher->resolver.unfoldings) {
        dispatcher->resolver.unfoldings = unfoldings_new(dispatcher->program, dispatcher->resolver.notes);
    }
    return &dispatcher->resolver;
}

static void note_loss(Dispatcher *dispatcher, Loss loss, const Term *name, bool is_direct) {
    if (loss.method && !dispatcher->loss.method) {
        dispatcher->loss = loss;
        dispatcher->loser = name;
        dispatcher->is_direct = is_direct;
    }
}

static Type *type_at(Program *program, const Entity *entity, Types type_arguments) {
    const Scheme *scheme = program_scheme(program, entity);
    return type_substitute(program->arena, scheme->body, scheme->vars, type_arguments);
}

/* The chosen function at the type of `name`, or NULL. */
static Term *chosen_term(Dispatcher *dispatcher, const Term *name, const Choice *choice) {
    Program *program = dispatcher->program;
    Types type_arguments = {0};
    vec_append(program->arena, &type_arguments, choice->type_arguments);
    Term *reference = program_reference(program, choice->function, type_arguments);
    reference->span = name->span;
    if (!choice->is_forwarded) {
        return reference;
    }
    Type *from = type_at(program, choice->function, type_arguments);
    Type *to = type_at(program, name->as.name.entity, name->as.name.type_arguments);
    Lowerer lowerer = {
        .program = program, .arena = program->arena, .scratch = program->scratch, .world = program->world};
    Term *coerced = coerce_term(&lowerer, reference, from, to, name->span);
    return lowerer.problem ? NULL : term_cast(program->arena, coerced, term_type(program->arena, to));
}

/* A dictionary that is given does not bring the context of its instance. */
static bool is_callable(const Dispatcher *dispatcher, const Choice *choice, Type *constraint) {
    Program *program = dispatcher->program;
    if (!choice->function || choice->is_default || !constraints_contain(dispatcher->givens, constraint)) {
        return choice->function != NULL;
    }
    const Types needed = constraints_at(program, choice->function, choice->type_arguments);
    EACH (each, needed) {
        if (!constraint_holds(program->world, dispatcher->givens, *each)) {
            return false;
        }
    }
    return true;
}

/* If the head of `call` is a shared method that Haskell does not run, replaces it. */
static bool redirect(Dispatcher *dispatcher, Term *call) {
    Program *program = dispatcher->program;
    Term *name = term_head(call);
    if (!term_is_shared(name) || choice_is_in_range(program, call)) {
        return false;
    }
    const Entity *method = name->as.name.entity;
    const Choice choice = choice_find(program, method, name->as.name.type_arguments);
    if (choice.kind != CHOICE_OTHER) {
        return false;
    }
    Type *constraint = constraints_at(program, method, name->as.name.type_arguments).items[0];
    const Term *chosen =
        is_callable(dispatcher, &choice, constraint) ? chosen_term(dispatcher, name, &choice) : NULL;
    if (!chosen) {
        note_loss(dispatcher, (Loss){method, choice.instance, choice.is_default}, name, true);
        return false;
    }
    *name = *chosen;
    dispatcher->redirected++;
    /* Only here can its list be bounded. */
    const Term *unfolded =
        entity_fact(choice.function, FACT_ENDLESS) ? inline_call(inlining(dispatcher), call) : NULL;
    if (unfolded) {
        *call = *unfolded;
    }
    return true;
}

/* Redirects the calls that the term makes itself, and notes the first loss that remains. */
static void visit_term(TermVisitor *visitor, Term *term) {
    Dispatcher *dispatcher = (Dispatcher *)visitor;
    redirect(dispatcher, term);
    const Term *head = term_head(term);
    if (!term_is_name(head) && !evidence_hole(head)) {
        term_visit_children(visitor, term);
        return;
    }
    note_loss(dispatcher, reach_loss(dispatcher->program, head), head, false);
    for (uint32_t i = 0; term->kind == TERM_APP && i < term->as.app.arguments.count; i++) {
        visit_term(visitor, term->as.app.arguments.items[i].value);
    }
}

/* An imported body has had its ranges bounded, by a function that steps through `enumFrom`. */
static bool strides_past_own_range(Program *program, Term *call) {
    const Term *head = term_head(call);
    const uint32_t position = term_is_global(head, "HsToCoq.Endless", "successorsThen");
    if (call->kind != TERM_APP || (!position && !term_is_global(head, "HsToCoq.Endless", "successors"))) {
        return false;
    }
    const Term *range = call->as.app.arguments.items[position].value;
    return !term_is_shared(range) ||
           choice_find(program, range->as.name.entity, range->as.name.type_arguments).kind == CHOICE_OTHER;
}

static bool may_be_copied(Program *program, const Term *name) {
    Entity *entity = name->kind == TERM_GLOBAL ? name->as.name.entity : NULL;
    return !entity ||
           !entity_fact(callee_resolve(program->world, entity, name->as.name.type_arguments).entity,
                        FACT_TERMINATES_BY_EDIT);
}

static InlineAction decide(InlinePolicy *policy, Term *call) {
    Dispatcher *dispatcher = (Dispatcher *)((char *)policy - offsetof(Dispatcher, policy));
    if (redirect(dispatcher, call) && !term_is_name(term_head(call))) {
        return INLINE_REVISIT;
    }
    const Loss loss = reach_loss(dispatcher->program, term_head(call));
    if (loss.method && !may_be_copied(dispatcher->program, term_head(call))) {
        note_loss(dispatcher, loss, term_head(call), false);
        return INLINE_KEEP;
    }
    return loss.method || strides_past_own_range(dispatcher->program, call) ? INLINE_UNFOLD : INLINE_KEEP;
}

/* Copies in the functions that lose a definition, and keeps the result only if that helps. */
static void specialise(Dispatcher *dispatcher, Function *function) {
    const Dispatcher before = *dispatcher;
    Term *body = term_copy(dispatcher->program->arena, function->body);
    dispatcher->loss = (Loss){0};
    dispatcher->redirected = 0;
    if (inline_by_policy(inlining(dispatcher), body, &dispatcher->policy)) {
        dispatcher->loss = (Loss){0};
        note_loss(dispatcher, before.loss, before.loser, before.is_direct);
    } else if (dispatcher->redirected) {
        function->body = body;
    }
}

static const char *explain(const Dispatcher *dispatcher) {
    Program *program = dispatcher->program;
    Arena *arena = program->arena;
    const Loss *loss = &dispatcher->loss;
    const char *owner = loss->instance
                            ? arena_format(arena, "`instance %s`",
                                           type_show(arena, program_scheme(program, loss->instance)->body))
                            : "an instance";
    const Term *loser = dispatcher->loser;
    const Entity *receiver = loser && term_is_name(loser) ? name_entity(loser) : NULL;
    const char *cause = dispatcher->is_direct ? "it cannot call that definition"
                        : receiver
                            ? arena_format(arena, "`%s` gets only the dictionary", receiver->name->text)
                            : "the call goes through a stored dictionary";
    return arena_format(arena, "%s %s its own `%s`, but Coq runs the shared one, since %s", owner,
                        loss->is_default ? "needs" : "has", loss->method->name->text, cause);
}

static void dispatch_definition(Dispatcher *dispatcher, Definition *definition) {
    Program *program = dispatcher->program;
    Function *function = definition_function(definition);
    arena_clear(program->scratch);
    const Loss stored = reach_stored_loss(program, definition);
    dispatcher->resolver.current = definition;
    dispatcher->givens =
        constraints_closure(program->arena, program_scheme(program, definition->entity)->context);
    dispatcher->loss = (Loss){0};
    visit_term(&dispatcher->visitor, function->body);
    if (dispatcher->loss.method) {
        specialise(dispatcher, function);
    }
    note_loss(dispatcher, stored, NULL, false);
    if (!dispatcher->loss.method) {
        return;
    }
    const char *reason = explain(dispatcher);
    program_mark(definition, STANDING_PARTIAL, reason, false);
    if (!program->silent && !definition->hidden) {
        const Term *loser = dispatcher->loser;
        diag_warning(program->diags, loser && loser->span.source ? loser->span : definition->span,
                     "`%s` may not have Haskell's value: %s", definition->record.haskell, reason);
    }
}

void dispatch_calls(Program *program) {
    if (!program->dispatching.count) {
        return;
    }
    Arena *tables = arena_open_scratch();
    Dispatcher dispatcher = {.visitor = {visit_term},
                             .policy = {decide},
                             .program = program,
                             .resolver = {.program = program, .arena = program->arena, .notes = tables}};
    EACH (definition, program->dispatching) {
        dispatch_definition(&dispatcher, *definition);
    }
    arena_close(tables);
}
