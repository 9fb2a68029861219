#include "translate/elaborate/typing.h"

#include "translate/gallina/term.h"
#include "translate/program/erasure.h"
#include "translate/program/evidence.h"
#include "translate/program/facts.h"
#include "translate/program/signature.h"

Type *typing_meta(Typing *typing, uint32_t number) {
    return NEW(typing->arena, Type, .kind = TYPE_META, .as.meta = {.kind = typing->unknown, .level = number});
}

Type *typing_view(Typing *typing, Type *type) {
    type = type_expand(type);
    if (type->kind == TYPE_APP) {
        return erasure_nest_tuple(typing->program->world, typing->arena, type);
    }
    if (type->kind == TYPE_FORALL) {
        return !typing->sees_quantifiers    ? typing->unknown
               : type->as.forall.vars.count ? type
                                            : typing_view(typing, type->as.forall.body);
    }
    /* A meta that inference left unsolved is not ours to solve. */
    return type->kind == TYPE_META && type->as.meta.kind != typing->unknown ? typing->unknown : type;
}

bool typing_occurs(const Type *meta, Type *type) {
    type = type_expand(type);
    return type == meta || (type->kind == TYPE_APP && (typing_occurs(meta, type->as.app.function) ||
                                                       typing_occurs(meta, type->as.app.argument)));
}

static Type *known(Typing *typing, Known entity) {
    return type_con(typing->arena, world_known(typing->program->world, entity));
}

static Type *arrow(Typing *typing, Type *from, Type *to) {
    return type_app(typing->arena, type_app(typing->arena, known(typing, KNOWN_ARROW), from), to);
}

/* The result of a function of that type. */
static Type *apply(Typing *typing, const Term *at, Type *function, Type **from) {
    Type *to = NULL;
    function = typing_view(typing, function);
    if (function->kind == TYPE_UNKNOWN) {
        *from = to = typing->unknown;
    } else if (!type_is_function(function, from, &to)) {
        *from = typing_meta(typing, 0);
        to = typing_meta(typing, 0);
        typing->unify(typing, at, function, arrow(typing, *from, to));
    }
    return to;
}

Type *typing_apply_forall(Typing *typing, const Type *forall, Type *argument) {
    const TypeVars vars = forall->as.forall.vars;
    Type *rest = type_forall(typing->arena, VEC_SLICE(vars, 1U, vars.count), forall->as.forall.context,
                             forall->as.forall.body);
    return type_substitute(typing->arena, rest, VEC_SLICE(vars, 0U, 1U), (Types){&argument, 1, 1});
}

static Type *apply_to_type(Typing *typing, const Term *at, Type *function, Type *argument) {
    function = typing_view(typing, function);
    if (function->kind == TYPE_FORALL) {
        return typing_apply_forall(typing, function, argument);
    }
    /* Only a meta can turn out to be polymorphic, and we do not infer that. */
    typing->unify(typing, at, function,
                  function->kind == TYPE_META ? typing->unknown : known(typing, KNOWN_KIND_TYPE));
    return typing->unknown;
}

/* Names */

static Type *instantiate_freshly(Typing *typing, const Entity *entity) {
    const Scheme *scheme = program_scheme(typing->program, entity);
    Types metas = {0};
    for (uint32_t i = 0; i < scheme->vars.count; i++) {
        vec_push(typing->arena, &metas, typing_meta(typing, 0));
    }
    return type_substitute(typing->arena, scheme->body, scheme->vars, metas);
}

static Type *infer_constant(Typing *typing, const Term *term) {
    if (term->textual) {
        return typing->unknown;
    }
    if (term_is_global(term, NULL, "pair")) {
        return instantiate_freshly(typing, world_tuple(typing->program->world, NAMESPACE_VALUE, 2));
    }
    if (term_is_global(term, "GHC.Base", "hs_string__")) {
        return arrow(typing, typing->unknown,
                     type_app(typing->arena, known(typing, KNOWN_LIST), known(typing, KNOWN_CHAR)));
    }
    const Entity *declared = term_fact_holder(typing->program, term);
    return declared ? instantiate_freshly(typing, declared) : typing->unknown;
}

static Type *infer_name(Typing *typing, const Term *term) {
    const Entity *entity = term->as.name.entity;
    const uint32_t count = term->as.name.type_arguments.count;
    if (term->explicit_form) {
        return typing->unknown;
    }
    if (term->kind == TERM_LOCAL && !(entity && count)) {
        Type *type = map_get(&typing->locals, term->as.name.var);
        return type ? type : typing->unknown;
    }
    if (!entity) {
        return infer_constant(typing, term);
    }
    const Scheme *scheme = program_scheme(typing->program, entity);
    if (!count || count != scheme->vars.count) {
        return instantiate_freshly(typing, entity);
    }
    return type_substitute(typing->arena, scheme->body, scheme->vars,
                           typing->instantiate(typing, term, scheme));
}

/* Binders */

static void check(Typing *typing, Term *term, Type *expected);

static Type *infer(Typing *typing, Term *term) {
    Type *type = typing_meta(typing, 0);
    check(typing, term, type);
    return type;
}

static Type *annotation(Typing *typing, const Term *type) {
    while (type && type->kind == TERM_FORALL) {
        type = type->as.binder.body;
    }
    if (type && type->kind == TERM_ARROW) {
        return arrow(typing, annotation(typing, type->as.arrow.from), annotation(typing, type->as.arrow.to));
    }
    if (!type || type->kind == TERM_HOLE) {
        return typing_meta(typing, 0);
    }
    return type->kind == TERM_TYPE && !evidence_constraint(typing->program, type) ? type->as.type
                                                                                  : typing->unknown;
}

static bool binds_value(Typing *typing, const Binder *binder) {
    return binder->kind == BINDER_EXPLICIT && !binder->type_var && !evidence_binder(typing->program, binder);
}

static bool binds_written_type(const Binder *binder) {
    return binder->kind == BINDER_EXPLICIT && binder->type_var;
}

/* The type of a function with those binders and that result. */
static Type *bind_arguments(Typing *typing, Binders binders, Type *result) {
    EACH_REVERSED (binder, binders) {
        if (binds_written_type(binder)) {
            result = type_forall(typing->arena, (TypeVars){&binder->type_var, 1, 1}, (Types){0}, result);
        } else if (binds_value(typing, binder)) {
            Type *type = annotation(typing, binder->type);
            if (binder->var) {
                map_put(typing->arena, &typing->locals, binder->var, type);
            }
            result = arrow(typing, type, result);
        }
    }
    return result;
}

static void check_fun(Typing *typing, const Term *term, Type *expected) {
    const Binders binders = term->as.binder.binders;
    for (uint32_t first = 0, end = 0; first < binders.count; first = end) {
        while (end < binders.count && !binds_written_type(&binders.items[end])) {
            end++;
        }
        if (end == first) {
            expected = apply_to_type(typing, term, expected, binders.items[end++].type_var->type);
            continue;
        }
        Type *result = typing_meta(typing, 0);
        typing->unify(typing, term, expected, bind_arguments(typing, VEC_SLICE(binders, first, end), result));
        expected = result;
    }
    check(typing, term->as.binder.body, expected);
}

/* Binds all the names first, so that they may be recursive. */
static void infer_functions(Typing *typing, Functions functions) {
    Types results = {0};
    EACH (function, functions) {
        vec_push(typing->arena, &results, annotation(typing, function->type));
        Type *type = bind_arguments(typing, function->binders, vec_last(results));
        if (function->var) {
            map_put(typing->arena, &typing->locals, function->var, type);
        }
    }
    for (uint32_t i = 0; i < functions.count; i++) {
        if (functions.items[i].body) {
            check(typing, functions.items[i].body, results.items[i]);
        }
    }
}

/* Matches */

bool typing_binds_types(Typing *typing, const Pattern *pattern) {
    const Entity *entity = pattern->entity;
    return entity && entity->kind == ENTITY_CONSTRUCTOR && !entity->in_base &&
           pattern->existentials.count == program_scheme(typing->program, entity)->vars.count &&
           signature_constructor(typing->program, entity).own.count;
}

/* The types that a constructor binds are rigid in the branch. */
static Type *instantiate_pattern(Typing *typing, const Pattern *pattern) {
    const Scheme *scheme = program_scheme(typing->program, pattern->entity);
    return typing_binds_types(typing, pattern)
               ? type_substitute(typing->arena, scheme->body, scheme->vars, pattern->existentials)
               : instantiate_freshly(typing, pattern->entity);
}

/* Each constructor of a GADT has indices of its own, so only its parameters are the scrutinee's. */
static void unify_result(Typing *typing, const Term *match, const Entity *data, Type *result,
                         Type *scrutinee) {
    if (!data || data->kind != ENTITY_DATA || !data->coq.index_count || type_head(scrutinee) != data) {
        typing->unify(typing, match, result, scrutinee);
        return;
    }
    Type *const sides[] = {result, scrutinee};
    Types parameters[COUNT_OF(sides)];
    for (size_t i = 0; i < COUNT_OF(sides); i++) {
        Types arguments = {0};
        type_spine(typing->arena, sides[i], &arguments);
        signature_split_arguments(typing->arena, data, arguments, &parameters[i], &(Types){0});
    }
    for (uint32_t i = 0; i < parameters[0].count && i < parameters[1].count; i++) {
        typing->unify(typing, match, parameters[0].items[i], parameters[1].items[i]);
    }
}

static void bind_pattern(Typing *typing, const Term *match, const Pattern *pattern, Type *type) {
    if (pattern->var) {
        map_put(typing->arena, &typing->locals, pattern->var, type);
    }
    Type *constructor =
        pattern->entity && !pattern->explicit_form ? instantiate_pattern(typing, pattern) : NULL;
    EACH (argument, pattern->arguments) {
        Type *field = pattern->kind == PATTERN_AS ? type : typing->unknown;
        constructor = constructor ? apply(typing, match, constructor, &field) : NULL;
        bind_pattern(typing, match, *argument, field);
    }
    if (constructor) {
        unify_result(typing, match, pattern->entity->parent, constructor, type);
    }
}

static void check_match(Typing *typing, const Term *term, Type *expected) {
    Types scrutinees = {0};
    EACH (scrutinee, term->as.match.scrutinees) {
        vec_push(typing->arena, &scrutinees, infer(typing, *scrutinee));
    }
    if (typing->scrutinise) {
        typing->scrutinise(typing, term, scrutinees);
    }
    typing->refinements += term->as.match.in != NULL;
    EACH (branch, term->as.match.branches) {
        for (uint32_t i = 0; i < branch->patterns.count && i < scrutinees.count; i++) {
            bind_pattern(typing, term, branch->patterns.items[i], scrutinees.items[i]);
        }
        check(typing, branch->body, term->as.match.returns ? typing->unknown : expected);
    }
    typing->refinements -= term->as.match.in != NULL;
    if (term->as.match.returns) {
        typing->unify(typing, term, typing->unknown, expected);
    }
}

/* Terms */

static Type *infer_application(Typing *typing, const Term *term) {
    Term *head = term->as.app.head;
    Type *type = term_is_name(head) ? infer_name(typing, head) : infer(typing, head);
    EACH (argument, term->as.app.arguments) {
        Type *from = NULL;
        if (argument->value->kind == TERM_TYPE) {
            type = apply_to_type(typing, term, type, argument->value->as.type);
        } else if (!evidence_hole(argument->value)) {
            type = apply(typing, term, type, &from);
            check(typing, argument->value, from);
        }
    }
    return type;
}

/* As in Coq, the expected type goes into functions and branches first, but meets an application last. */
static void check(Typing *typing, Term *term, Type *expected) {
    Type *type = typing->unknown;
    switch (term->kind) {
    case TERM_LOCAL:
    case TERM_GLOBAL:
        type = infer_name(typing, term);
        break;
    case TERM_APP:
        type = infer_application(typing, term);
        break;
    case TERM_FUN:
        check_fun(typing, term, expected);
        return;
    case TERM_LET:
        infer_functions(typing, (Functions){term->as.let.definition, 1, 1});
        check(typing, term->as.let.body, expected);
        return;
    case TERM_LETREC:
        infer_functions(typing, term->as.letrec.functions);
        check(typing, term->as.letrec.body, expected);
        return;
    case TERM_FIX: {
        infer_functions(typing, term->as.fix.functions);
        const Var *chosen = term->as.fix.functions.items[term->as.fix.chosen].var;
        type = chosen ? map_get(&typing->locals, chosen) : type;
        break;
    }
    case TERM_MATCH:
        check_match(typing, term, expected);
        return;
    case TERM_IF:
        check(typing, term->as.branch.condition,
              term->as.branch.style == IF_PLAIN ? typing->unknown : known(typing, KNOWN_BOOL));
        check(typing, term->as.branch.then, expected);
        check(typing, term->as.branch.otherwise, expected);
        return;
    case TERM_CAST:
        type = annotation(typing, term->as.cast.type);
        check(typing, term->as.cast.term, type);
        break;
    case TERM_SCOPE:
        check(typing, term->as.scope.term, expected);
        return;
    case TERM_RECORD:
        EACH (field, term->as.record) {
            check(typing, field->value, typing->unknown);
        }
        break;
    case TERM_HOLE:
    case TERM_NUMBER:
    case TERM_STRING:
    case TERM_FORALL:
    case TERM_ARROW:
    case TERM_INFIX:
    case TERM_TYPE:
        break;
    }
    typing->unify(typing, term, type, expected);
}

void typing_check(Typing *typing, Sentence *sentence) {
    typing->unknown = type_unknown(typing->arena, "a constant");
    infer_functions(typing, sentence->functions);
}
