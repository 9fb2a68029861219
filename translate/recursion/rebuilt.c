/* Two rewrites of a draft, which make the argument of a call into something that Coq sees as a subterm.
 *
 * Invariants:
 * - A term is replaced by the matched value only if it spells the same constructors and variables, and its
 *   fields fix its type.
 * - `matched` holds the patterns of the branches around the current term, and none of a dependent match.
 * - Unwrapping works on a copy, and only on a function that calls itself at one type. */
#include "translate/recursion/rebuilt.h"

#include "translate/recursion/group.h"
#include "translate/recursion/hoist.h"
#include "translate/recursion/wrapper.h"

/* Reuse */

typedef struct {
    Pattern **slot;
    Var *whole; /* A name that the matched value has already, or NULL. */
} Matched;

typedef struct {
    TermVisitor visitor;
    Program *program;
    Set members;
    VEC(Matched) matched; /* The constructor patterns on the way here. */
    bool changed;
} Reuser;

/* `Left x` or `[]` may be rebuilt at another type than it was matched at. */
static bool fields_fix_type(Arena *arena, const Pattern *pattern) {
    if (!pattern->name.module &&
        (name_is(pattern->name.base, "cons") || name_is(pattern->name.base, "pair"))) {
        return true;
    }
    if (!pattern->entity || !pattern->entity->type) {
        return false;
    }
    const Scheme scheme = type_scheme(arena, pattern->entity->type);
    TypeVars mentioned = {0};
    Type *field = NULL;
    for (Type *type = scheme.body; type_is_function(type, &field, &type);) {
        type_free_vars(arena, field, &mentioned);
    }
    return mentioned.count == scheme.vars.count && scheme.context.count == 0;
}

static bool keeps_type(Arena *arena, Term *term, const Pattern *pattern) {
    if (term->kind == TERM_LOCAL) {
        return true;
    }
    if (pattern->kind == PATTERN_AS) {
        return keeps_type(arena, term, pattern->arguments.items[0]);
    }
    bool keeps = fields_fix_type(arena, pattern);
    /* The head of a list fixes the type of its tail. */
    const uint32_t count = name_is(pattern->name.base, "cons") ? 1 : pattern->arguments.count;
    for (uint32_t i = 0; keeps && i < count; i++) {
        keeps = keeps_type(arena, term->as.app.arguments.items[i].value, pattern->arguments.items[i]);
    }
    return keeps;
}

static void reuse_argument(Reuser *reuser, Term *argument) {
    Arena *arena = reuser->program->arena;
    EACH_REVERSED (matched, reuser->matched) {
        Pattern *pattern = *matched->slot;
        if (argument->kind == TERM_LOCAL || !term_rebuilds(argument, pattern) ||
            !keeps_type(arena, argument, pattern)) {
            continue;
        }
        if (!matched->whole) {
            matched->whole = var_new(arena, name_of(reuser->program->names, "whole__"));
            *matched->slot = NEW(arena, Pattern, .kind = PATTERN_AS, .var = matched->whole,
                                 .arguments = VEC_OF(arena, Patterns, pattern));
        }
        *argument = *term_local(arena, matched->whole);
        reuser->changed = true;
    }
}

static void note_pattern(Reuser *reuser, Pattern **slot, Var *whole) {
    Pattern *pattern = *slot;
    if (pattern->kind == PATTERN_CON) {
        vec_push(reuser->program->arena, &reuser->matched, (Matched){slot, whole});
    }
    EACH (argument, pattern->arguments) {
        note_pattern(reuser, argument, pattern->kind == PATTERN_AS ? pattern->var : NULL);
    }
}

static void reuse(TermVisitor *visitor, Term *term) {
    Reuser *reuser = (Reuser *)visitor;
    if (term->kind == TERM_APP && term->as.app.head->kind == TERM_LOCAL &&
        set_has(&reuser->members, term->as.app.head->as.name.var)) {
        EACH (argument, term->as.app.arguments) {
            reuse_argument(reuser, argument->value);
        }
    }
    if (term->kind != TERM_MATCH || term->as.match.returns) {
        term_visit_children(visitor, term);
        return;
    }
    const Terms scrutinees = term->as.match.scrutinees;
    const uint32_t outer = reuser->matched.count;
    EACH (scrutinee, scrutinees) {
        reuse(visitor, *scrutinee);
    }
    EACH (branch, term->as.match.branches) {
        for (uint32_t i = 0; i < scrutinees.count && i < branch->patterns.count; i++) {
            const Term *scrutinee = scrutinees.items[i];
            const bool named = scrutinee->kind == TERM_LOCAL && scrutinee->as.name.type_arguments.count == 0;
            note_pattern(reuser, &branch->patterns.items[i], named ? scrutinee->as.name.var : NULL);
        }
        reuse(visitor, branch->body);
        reuser->matched.count = outer;
    }
}

bool rebuilt_reuse(Program *program, Functions group) {
    Reuser reuser = {.visitor = {reuse}, .program = program};
    EACH (member, group) {
        set_add(program->arena, &reuser.members, member->var);
    }
    EACH (member, group) {
        reuse(&reuser.visitor, member->body);
    }
    return reuser.changed;
}

/* Unwrapping */

typedef struct {
    TermVisitor visitor;
    Arena *arena;
    const Var *outer;
    Var *inner;
    uint32_t position;
    Wrapper wrapper;
    bool changed;
} Unwrapper;

static void unwrap(TermVisitor *visitor, Term *term) {
    Unwrapper *unwrapper = (Unwrapper *)visitor;
    Arena *arena = unwrapper->arena;
    term_visit_children(visitor, term);
    if (term->kind != TERM_APP || term->as.app.head->kind != TERM_LOCAL ||
        term->as.app.head->as.name.var != unwrapper->outer) {
        return;
    }
    const Terms arguments = term_arguments(arena, term);
    Term *wrapped = unwrapper->position < arguments.count ? arguments.items[unwrapper->position] : NULL;
    if (!wrapped || wrapped->kind != TERM_APP || wrapped->as.app.head->kind != TERM_GLOBAL ||
        !coq_name_equal(wrapped->as.app.head->as.name.name, unwrapper->wrapper.reference->as.name.name) ||
        wrapped->as.app.arguments.count != unwrapper->wrapper.fields.count) {
        return;
    }
    Term *call =
        term_apply(arena, term_local(arena, unwrapper->inner), VEC_SLICE(arguments, 0, unwrapper->position));
    call = term_apply(arena, call, term_arguments(arena, wrapped));
    *term = *term_apply(arena, call, VEC_SLICE(arguments, unwrapper->position + 1, arguments.count));
    unwrapper->changed = true;
}

static Var *field_var(Program *program, Type *type, uint32_t index) {
    return NEW(program->arena, Var, .name = name_format(program->names, "field_%u__", index), .type = type);
}

/* fun .. fields .. => let argument := C fields in body */
static Function inner_function(Program *program, const Function *open, const Unwrapper *unwrapper) {
    Arena *arena = program->arena;
    const Binders binders = binders_explicit(arena, open->binders);
    const Binder *argument = &binders.items[unwrapper->position];
    Binders inner = VEC_SLICE(binders, 0, unwrapper->position);
    Term *wrapped = term_copy(arena, unwrapper->wrapper.reference);
    for (uint32_t i = 0; i < unwrapper->wrapper.fields.count; i++) {
        Var *field = field_var(program, unwrapper->wrapper.fields.items[i], i);
        vec_push(arena, &inner, binder_typed(arena, field, field->type));
        wrapped = term_app(arena, wrapped, term_local(arena, field));
    }
    vec_append(arena, &inner, VEC_SLICE(binders, unwrapper->position + 1, binders.count));
    Term *body = term_let(arena, argument->var, wrapped, open->body);
    body->as.let.definition->type = argument->type;
    const Function shape = {.binders = inner, .type = open->type};
    Type *type = function_type_after(program->world, &shape, 0);
    return (Function){.var = unwrapper->inner,
                      .type = type ? term_type(arena, type) : NULL,
                      .body = term_fun(arena, inner, body)};
}

/* fun .. argument .. => let 'C fields := argument in go .. fields .. */
static Term *outer_body(Program *program, Binders binders, const Unwrapper *unwrapper, Function inner) {
    Arena *arena = program->arena;
    Binders outer = {0};
    Patterns fields = {0};
    Term *call = term_local(arena, inner.var);
    for (uint32_t i = 0; i < binders.count; i++) {
        Var *var = NEW(arena, Var, .name = binders.items[i].var->name, .type = binders.items[i].var->type);
        vec_push(arena, &outer, binder_typed(arena, var, NULL));
        for (uint32_t f = 0; i == unwrapper->position && f < unwrapper->wrapper.fields.count; f++) {
            vec_push(arena, &fields,
                     pattern_var(arena, field_var(program, unwrapper->wrapper.fields.items[f], f)));
            call = term_app(arena, call, term_local(arena, vec_last(fields)->var));
        }
        call = i == unwrapper->position ? call : term_app(arena, call, term_local(arena, var));
    }
    const Term *constructor = unwrapper->wrapper.reference;
    const Branch branch = {
        VEC_OF(arena, Patterns,
               pattern_con(arena, constructor->as.name.name, constructor->as.name.entity, fields)),
        NEW(arena, Term, .kind = TERM_LETREC, .as.letrec = {VEC_OF(arena, Functions, inner), call})};
    Term *argument = term_local(arena, outer.items[unwrapper->position].var);
    return term_fun(arena, outer,
                    term_match(arena, VEC_OF(arena, Terms, argument), VEC_OF(arena, Branches, branch)));
}

Function rebuilt_unwrap(Program *program, const Function *function, uint32_t position) {
    Arena *arena = program->arena;
    Function result = function_copy(arena, function);
    const Function open = function_open(arena, program->names, &result, false);
    const Binders binders = binders_explicit(arena, open.binders);
    Unwrapper unwrapper = {.visitor = {unwrap}, .arena = arena, .outer = function->var, .position = position};
    if (position < binders.count) {
        unwrapper.wrapper = wrapper_of(program, term_haskell_type(binders.items[position].type));
    }
    if (unwrapper.wrapper.fields.count > 0) {
        unwrapper.inner = var_new(arena, name_format(program->names, "%s'", function->var->name->text));
        unwrap(&unwrapper.visitor, open.body);
    }
    if (!unwrapper.changed || !group_is_monomorphic(arena, VEC_OF(arena, Functions, *function), 0)) {
        return (Function){0};
    }
    result.type = function_type(arena, &result);
    result.body = outer_body(program, binders, &unwrapper, inner_function(program, &open, &unwrapper));
    return result;
}
