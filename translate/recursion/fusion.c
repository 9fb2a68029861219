/* A rewrite of a draft, in two steps: `fuse` splits the recursive function off its consumer as a `map`, and
 * map_inwards moves that `map` through whatever makes the list.
 *
 * Invariants:
 * - A consumer is known by its type alone, and a producer by its fact (see program/facts.h). An overloaded
 *   one counts only at lists.
 * - map_inwards always means `map each list`. Where it knows no better, it writes just that.
 * - A `let` is looked through by copying its value. Copies stop at GROWTH_LIMIT. */
#include "translate/recursion/fusion.h"

#include "translate/program/evidence.h"
#include "translate/program/facts.h"
#include "translate/recursion/transform.h"

/* The nodes that may be copied out of `let`s, in one group. */
enum { GROWTH_LIMIT = 20000 };
/* How many of a library's functions may stand around a producer. */
enum { WRAPPER_LIMIT = 4 };

typedef struct {
    TermVisitor visitor;
    Program *program;
    Unfoldings *unfoldings;
    Arena *arena;
    Fusion fusion;
    Set recursive;                    /* The members' Vars, and those of `let`s that mention one. */
    uint32_t mentions;                /* Of those, so far. */
    MAP(const Function *) forwarders; /* The members that do not mention themselves. */
    MAP(Term *) values;               /* Of `let`s without type arguments. */
    uint32_t growth;
    bool changed;
} Fuser;

/* Consumers */

/* A function that takes a list, and a function for its elements. */
typedef struct {
    uint32_t variable;       /* That of the elements, in its scheme. */
    uint32_t function, list; /* Among its arguments. */
    uint32_t position;       /* Of the element, among the arguments of `function`. */
} Consumer;

static bool mentions(Arena *arena, Type *type, TypeVar *variable) {
    return type_mentions_any(arena, type, (TypeVars){&variable, 1, 1});
}

/* Where a function type takes the variable, if that is its only mention; else -1. */
static int32_t sole_argument(Arena *arena, Type *type, TypeVar *variable) {
    Type *from = NULL;
    for (int32_t position = 0; type_is_function(type, &from, &type); position++) {
        if (mentions(arena, from, variable)) {
            return type_equal(from, variable->type) && !mentions(arena, type, variable) ? position : -1;
        }
    }
    return -1;
}

static bool is_list_of(const Fuser *fuser, Type *type, TypeVar *variable, Scheme scheme, Types arguments) {
    const Type *applied = type_expand(type);
    if (applied->kind != TYPE_APP || !type_equal(applied->as.app.argument, variable->type)) {
        return false;
    }
    Type *container = type_substitute(fuser->arena, applied->as.app.function, scheme.vars, arguments);
    return type_head(container) == world_known(fuser->program->world, KNOWN_LIST);
}

static bool consumes(const Fuser *fuser, const Term *call, Scheme scheme, Consumer *consumer) {
    Arena *arena = fuser->arena;
    TypeVar *variable = scheme.vars.items[consumer->variable];
    uint32_t functions = 0;
    uint32_t lists = 0;
    Type *from = NULL;
    Type *type = scheme.body;
    for (uint32_t i = 0; i < call->as.app.arguments.count && type_is_function(type, &from, &type); i++) {
        const int32_t position = sole_argument(arena, from, variable);
        if (position >= 0) {
            functions++;
            consumer->function = i;
            consumer->position = (uint32_t)position;
        } else if (is_list_of(fuser, from, variable, scheme, call->as.app.head->as.name.type_arguments)) {
            lists++;
            consumer->list = i;
        } else if (mentions(arena, from, variable)) {
            return false;
        }
    }
    return functions == 1 && lists == 1 &&
           !mentions(arena, type_forall(arena, (TypeVars){0}, scheme.context, type), variable);
}

/* Producers */

static bool is_at_list(const Fuser *fuser, const Term *name) {
    const Types constraints = evidence_constraints(fuser->program, name);
    const Type *constraint = constraints.count > 0 ? type_expand(constraints.items[0]) : NULL;
    return !constraint ||
           (constraint->kind == TYPE_APP &&
            type_head(constraint->as.app.argument) == world_known(fuser->program->world, KNOWN_LIST));
}

/* Whether `map` can be moved through a function of which this is known. Of the zips it is the one that makes
 * pairs: the others are consumers. */
static bool is_fusible(const Fact *fact, uint32_t arity) {
    switch (fact->kind) {
    case FACT_SELECTS:
    case FACT_CONSES:
    case FACT_APPENDS:
    case FACT_MAPS:
    case FACT_FILTERS:
    case FACT_BINDS:
    case FACT_CONCATENATES:
        return true;
    default:
        return fact->kind == FACT_ZIPS && arity == 2;
    }
}

/* The fact of a call of `toList` at an instance that states it, else NULL. */
static const Fact *listing_of(const Fuser *fuser, const Term *list) {
    const Term *name = list->kind == TERM_APP && list->as.app.arguments.count == 1 ? list->as.app.head : NULL;
    Entity *method = name && name->kind == TERM_GLOBAL ? name->as.name.entity : NULL;
    if (!method || method->kind != ENTITY_METHOD || !coq_name_equal(method->coq.name, name->as.name.name)) {
        return NULL;
    }
    return entity_fact(callee_resolve(fuser->program->world, method, name->as.name.type_arguments).entity,
                       FACT_LISTS);
}

/* How a call makes its list, if that is a way that `map` can be moved through. Else NULL. */
static const Fact *producer_of(const Fuser *fuser, const Term *list) {
    const Fact *listing = listing_of(fuser, list);
    if (listing) {
        return listing;
    }
    const Entity *function =
        list->kind == TERM_APP ? term_fact_holder(fuser->program, list->as.app.head) : NULL;
    if (!function || list->as.app.arguments.count != list_arguments(fuser->program, function).arity) {
        return NULL;
    }
    EACH (fact, function->facts) {
        if (is_fusible(fact, list->as.app.arguments.count)) {
            return is_at_list(fuser, list->as.app.head) ? fact : NULL;
        }
    }
    return NULL;
}

/* For a call of a shipped library's function that is just a producer, as `Map.elems` is a `map`: that. Else
 * NULL. */
static Term *open_library_call(Fuser *fuser, const Term *call, uint32_t depth) {
    Arena *arena = fuser->arena;
    const Term *name = call->kind == TERM_APP ? call->as.app.head : NULL;
    Entity *entity = name && name->kind == TERM_GLOBAL ? name->as.name.entity : NULL;
    if (!entity || entity->kind != ENTITY_VALUE || !entity_is_in_library(fuser->program->world, entity) ||
        !coq_name_equal(entity->coq.name, name->as.name.name)) {
        return NULL;
    }
    const Unfolding unfolding = unfoldings_find(fuser->unfoldings, entity, FORM_SOURCE);
    const Types types = name->as.name.type_arguments;
    const Terms arguments = term_arguments(arena, call);
    if (!unfolding.body || unfolding.body->kind != TERM_FUN || unfolding.variables.count != types.count ||
        unfolding.body->as.binder.binders.count != arguments.count ||
        unfolding.body->as.binder.body->kind != TERM_APP || depth > WRAPPER_LIMIT) {
        return NULL;
    }
    Term *function = term_copy(arena, unfolding.body);
    term_retype(arena, function, unfolding.variables, types);
    Term *body = function->as.binder.body;
    for (uint32_t i = 0; i < arguments.count; i++) {
        const Var *parameter = function->as.binder.binders.items[i].var;
        if (parameter) {
            term_substitute(arena, body, parameter, arguments.items[i]);
        }
    }
    return producer_of(fuser, body) ? body : open_library_call(fuser, body, depth + 1);
}

/* A copy of what a `let` binds a variable to, or of what a library's function does; or else the term itself.
 */
static Term *look_through(Fuser *fuser, Term *term) {
    Term *opened = open_library_call(fuser, term, 0);
    if (opened) {
        return opened;
    }
    Term *value = term->kind == TERM_LOCAL ? map_get(&fuser->values, term->as.name.var) : NULL;
    if (!value || fuser->growth > GROWTH_LIMIT) {
        return term;
    }
    fuser->growth += term_size(value);
    value = term_copy(fuser->arena, value);
    term_retype(fuser->arena, value, (TypeVars){0}, (Types){0});
    return look_through(fuser, value);
}

static Term *call(const Fuser *fuser, const char *constant, Term *first, Term *second) {
    return term_apply(fuser->arena, program_constant(fuser->program, constant),
                      VEC_OF(fuser->arena, Terms, first, second));
}

static Var *fresh(const Fuser *fuser, const char *name) {
    return var_new(fuser->arena, name_of(fuser->program->names, name));
}

static Term *lambda(const Fuser *fuser, Var *var, Term *body) {
    return term_fun(fuser->arena, VEC_OF(fuser->arena, Binders, binder_typed(fuser->arena, var, var->type)),
                    body);
}

/* A local function that is to be applied to each element of a list. */
typedef struct {
    Var *var;
    Type *result;
} Each;

static Term *apply_each(const Fuser *fuser, Each each, Term *element) {
    return term_app(fuser->arena, term_local(fuser->arena, each.var), element);
}

static Term *map_inwards(Fuser *fuser, Each each, Term *list);
static void fuse_call(Fuser *fuser, Term *term);

/* map (fun element => body) list */
static Term *map_function(Fuser *fuser, Var *element, Term *body, Type *result, Term *list) {
    const Each each = {fresh(fuser, "each__"), result};
    set_add(fuser->arena, &fuser->recursive, each.var);
    return term_let(fuser->arena, each.var, lambda(fuser, element, body), map_inwards(fuser, each, list));
}

/* concat (map (fun element => body) list) */
static Term *bind_function(Fuser *fuser, Var *element, Term *body, Each each, Term *list) {
    Arena *arena = fuser->arena;
    Type *results =
        type_app(arena, type_con(arena, world_known(fuser->program->world, KNOWN_LIST)), each.result);
    Var *part = fresh(fuser, "xs__");
    return call(fuser, "Coq.Lists.List.flat_map", lambda(fuser, part, term_local(arena, part)),
                map_function(fuser, element, body, results, list));
}

static Term *map_over_zip(Fuser *fuser, Each each, Term *list) {
    Arena *arena = fuser->arena;
    const Term *zip = list->as.app.head;
    Entity *with = world_find(fuser->program->world, zip->as.name.name.module, NAMESPACE_VALUE,
                              name_of(fuser->program->names, "zipWith"));
    const Types types = zip->as.name.type_arguments;
    if (!with || types.count != 2) {
        return call(fuser, "GHC.Base.map", term_local(arena, each.var), list);
    }
    Var *left = fresh(fuser, "x__");
    Var *right = fresh(fuser, "y__");
    left->type = types.items[0];
    right->type = types.items[1];
    Term *paired =
        apply_each(fuser, each, call(fuser, "pair", term_local(arena, left), term_local(arena, right)));
    Term *result =
        program_reference(fuser->program, with, VEC_OF(arena, Types, left->type, right->type, each.result));
    result = term_apply(arena, term_app(arena, result, lambda(fuser, left, lambda(fuser, right, paired))),
                        term_arguments(arena, list));
    fuse_call(fuser, result);
    return result;
}

/*     map each (toList container)     becomes     foldr (fun x xs => each x :: xs) nil container */
static Term *map_over_container(Fuser *fuser, Each each, const Term *list) {
    Arena *arena = fuser->arena;
    Program *program = fuser->program;
    const Term *to_list = list->as.app.head;
    const Types types = to_list->as.name.type_arguments;
    Entity *foldr = world_find(program->world, to_list->as.name.entity->module, NAMESPACE_VALUE,
                               name_of(program->names, "foldr"));
    Var *element = fresh(fuser, "x__");
    Var *rest = fresh(fuser, "xs__");
    element->type = types.items[1];
    rest->type = type_app(arena, type_con(arena, world_known(program->world, KNOWN_LIST)), each.result);
    Term *added =
        call(fuser, "cons", apply_each(fuser, each, term_local(arena, element)), term_local(arena, rest));
    return term_apply(
        arena,
        program_reference(program, foldr, VEC_OF(arena, Types, types.items[0], element->type, rest->type)),
        VEC_OF(arena, Terms, lambda(fuser, element, lambda(fuser, rest, added)),
               program_constant(program, "nil"), list->as.app.arguments.items[0].value));
}

/* Through what chooses between lists. NULL for any other term. */
static Term *map_in_branches(Fuser *fuser, Each each, Term *list) {
    if (list->kind == TERM_LET) {
        const Function *definition = list->as.let.definition;
        if (binders_explicit(fuser->arena, definition->binders).count == definition->binders.count) {
            map_put(fuser->arena, &fuser->values, definition->var,
                    term_fun(fuser->arena, definition->binders, definition->body));
        }
        list->as.let.body = map_inwards(fuser, each, list->as.let.body);
    } else if (list->kind == TERM_IF) {
        list->as.branch.then = map_inwards(fuser, each, list->as.branch.then);
        list->as.branch.otherwise = map_inwards(fuser, each, list->as.branch.otherwise);
    } else if (list->kind == TERM_MATCH && !list->as.match.returns) {
        EACH (branch, list->as.match.branches) {
            branch->body = map_inwards(fuser, each, branch->body);
        }
    } else {
        return term_is_global(list, NULL, "nil") ? program_constant(fuser->program, "nil") : NULL;
    }
    return list;
}

/* `map each list`, with the `map` as close to the original lists as it can be. */
static Term *map_inwards(Fuser *fuser, Each each, Term *list) {
    Arena *arena = fuser->arena;
    Term *value = look_through(fuser, list);
    const Fact *producer = producer_of(fuser, value);
    if (!producer) {
        Term *mapped = map_in_branches(fuser, each, value);
        return mapped ? mapped : call(fuser, "GHC.Base.map", term_local(arena, each.var), list);
    }
    const Terms arguments = term_arguments(arena, value);
    Term *const *given = arguments.items;
    Var *var = fresh(fuser, "x__");
    Term *element = term_local(arena, var);
    switch (producer->kind) {
    case FACT_SELECTS:
        vec_last(arguments) = map_inwards(fuser, each, vec_last(arguments));
        return term_apply(arena, term_global(arena, value->as.app.head->as.name.name), arguments);
    case FACT_APPENDS:
        return call(fuser, "Coq.Init.Datatypes.app", map_inwards(fuser, each, given[0]),
                    map_inwards(fuser, each, given[1]));
    case FACT_CONSES:
        return call(fuser, "cons", apply_each(fuser, each, given[0]), map_inwards(fuser, each, given[1]));
    case FACT_MAPS:
        return map_function(fuser, var, apply_each(fuser, each, term_app(arena, given[0], element)),
                            each.result, given[1]);
    case FACT_FILTERS: {
        Term *kept = call(fuser, "cons", apply_each(fuser, each, term_local(arena, var)),
                          program_constant(fuser->program, "nil"));
        return bind_function(fuser, var,
                             term_if(arena, IF_BOOL, term_app(arena, given[0], element), kept,
                                     program_constant(fuser->program, "nil")),
                             each, given[1]);
    }
    case FACT_BINDS: {
        Term *part = term_reduce(arena, look_through(fuser, given[0]), NULL, VEC_OF(arena, Terms, element));
        return bind_function(fuser, var, map_inwards(fuser, each, part), each, given[1]);
    }
    case FACT_CONCATENATES:
        return bind_function(fuser, var, map_inwards(fuser, each, element), each, given[0]);
    case FACT_ZIPS:
        return map_over_zip(fuser, each, value);
    case FACT_LISTS:
        return map_over_container(fuser, each, value);
    default:
        UNREACHABLE();
    }
}

/* Fusing */

/*     C g xs     becomes     let each := fun x => fun p => g p x in C (fun p e => e p) (map each xs)
 * where `p` stands for the arguments of `g` before the element. */
static void fuse(Fuser *fuser, Term *term, Scheme scheme, Consumer consumer) {
    Arena *arena = fuser->arena;
    Argument *arguments = term->as.app.arguments.items;
    const Types types = term->as.app.head->as.name.type_arguments;
    Type *type = NULL;
    type_is_function(type_after(scheme.body, consumer.function), &type, NULL);
    type = type_substitute(arena, type, scheme.vars, types);

    Var *element = fresh(fuser, "x__");
    Var *mapped = fresh(fuser, "e__");
    Binders inner = {0};
    Binders outer = {0};
    Terms passed = {0};
    Term *use = term_local(arena, mapped);
    Type *whole = type;
    for (uint32_t i = 0; i < consumer.position; i++) {
        Type *from = NULL;
        type_is_function(type, &from, &type);
        vec_push(arena, &inner, binder_typed(arena, fresh(fuser, "p__"), from));
        vec_push(arena, &outer, binder_typed(arena, fresh(fuser, "p__"), from));
        vec_push(arena, &passed, term_local(arena, vec_last(inner).var));
        use = term_app(arena, use, term_local(arena, vec_last(outer).var));
    }
    type_is_function(type, &element->type, &type);
    EACH_REVERSED (binder, inner) {
        type = type_function(fuser->program->world, binder->type->as.type, type);
    }
    vec_push(arena, &passed, term_local(arena, element));
    vec_push(arena, &outer, binder_typed(arena, mapped, type));

    const Each each = {fresh(fuser, "each__"), type};
    set_add(arena, &fuser->recursive, each.var);
    Term *function =
        term_fun(arena, inner, term_reduce(arena, arguments[consumer.function].value, whole, passed));
    types.items[consumer.variable] = type;
    arguments[consumer.function].value = term_fun(arena, outer, use);
    arguments[consumer.list].value = map_inwards(fuser, each, arguments[consumer.list].value);
    *term =
        *term_let(arena, each.var, lambda(fuser, element, function), arena_copy(arena, term, sizeof *term));
    term->as.let.definition->type =
        term_type(arena, type_function(fuser->program->world, element->type, type));
    fuser->changed = true;
}

/* Comprehensions use `flat_map` without its Haskell type, which is that of `concatMap` on lists. */
static void fuse_comprehension(Fuser *fuser, Term *term) {
    const Argument *arguments = term->as.app.arguments.items;
    Term *list = look_through(fuser, arguments[1].value);
    if (!producer_of(fuser, list) || !term_mentions_any(arguments[0].value, &fuser->recursive)) {
        return;
    }
    Arena *arena = fuser->arena;
    const Each each = {fresh(fuser, "each__"), type_unknown(arena, "the type of a comprehension")};
    Var *part = fresh(fuser, "xs__");
    set_add(arena, &fuser->recursive, each.var);
    *term = *term_let(arena, each.var, arguments[0].value,
                      call(fuser, "Coq.Lists.List.flat_map", lambda(fuser, part, term_local(arena, part)),
                           map_inwards(fuser, each, list)));
    fuser->changed = true;
}

static void fuse_call(Fuser *fuser, Term *term) {
    const Term *name = term->as.app.head;
    const Entity *entity = name->kind == TERM_GLOBAL ? name->as.name.entity : NULL;
    if (!entity && term_fact(fuser->program, name, FACT_BINDS) && term->as.app.arguments.count == 2) {
        fuse_comprehension(fuser, term);
        return;
    }
    if (!entity || !entity->type || entity->coq.custom ||
        !coq_name_equal(entity->coq.name, name->as.name.name)) {
        return;
    }
    const Scheme scheme = type_scheme(fuser->arena, entity->type);
    Consumer chosen = {0};
    uint32_t count = 0;
    for (uint32_t i = 0; i < scheme.vars.count && scheme.vars.count == name->as.name.type_arguments.count;
         i++) {
        Consumer consumer = {.variable = i};
        if (consumes(fuser, term, scheme, &consumer) && (count++ == 0 || fuser->fusion == FUSE_LAST_LIST)) {
            chosen = consumer;
        }
    }
    const Argument *arguments = term->as.app.arguments.items;
    if (count > 0 && term_mentions_any(arguments[chosen.function].value, &fuser->recursive) &&
        ((count > 1 && fuser->fusion == FUSE_LAST_LIST) ||
         producer_of(fuser, look_through(fuser, arguments[chosen.list].value)))) {
        fuse(fuser, term, scheme, chosen);
    }
}

/* A member that is given a `toList`, as `showList` is, may be what consumes it. So its body takes the place
 * of the call. That must wait until the group has been specialised to its type arguments. */
static void open_forwarder(Fuser *fuser, Term *term) {
    Arena *arena = fuser->arena;
    const Term *name = term->as.app.head;
    const Function *member = name->kind == TERM_LOCAL ? map_get(&fuser->forwarders, name->as.name.var) : NULL;
    bool listed = false;
    for (uint32_t i = 0; member && i < term->as.app.arguments.count; i++) {
        listed = listed || listing_of(fuser, term->as.app.arguments.items[i].value);
    }
    if (!listed || fuser->growth > GROWTH_LIMIT) {
        return;
    }
    fuser->changed = true;
    if (name->as.name.type_arguments.count == 0) {
        Term *body = term_copy(arena, term_fun(arena, member->binders, member->body));
        fuser->growth += term_size(body);
        term_retype(arena, body, (TypeVars){0}, (Types){0});
        *term = *term_reduce(arena, body, term_haskell_type(member->type), term_arguments(arena, term));
    }
}

static void visit(TermVisitor *visitor, Term *term) {
    Fuser *fuser = (Fuser *)visitor;
    if (term->kind == TERM_APP) {
        open_forwarder(fuser, term);
    }
    if (term->kind == TERM_LET) {
        Function *definition = term->as.let.definition;
        const uint32_t before = fuser->mentions;
        function_visit(visitor, definition);
        if (fuser->mentions != before) {
            set_add(fuser->arena, &fuser->recursive, definition->var);
        } else if (binders_explicit(fuser->arena, definition->binders).count == definition->binders.count) {
            map_put(fuser->arena, &fuser->values, definition->var,
                    term_fun(fuser->arena, definition->binders, definition->body));
        }
        visit(visitor, term->as.let.body);
        return;
    }
    const uint32_t before = fuser->mentions;
    fuser->mentions += term->kind == TERM_LOCAL && set_has(&fuser->recursive, term->as.name.var);
    term_visit_children(visitor, term);
    if (term->kind == TERM_APP && fuser->mentions != before) {
        fuse_call(fuser, term);
    }
}

bool fusion_apply(Program *program, Unfoldings *unfoldings, Functions group, Fusion fusion) {
    Fuser fuser = {.visitor = {visit},
                   .program = program,
                   .unfoldings = unfoldings,
                   .arena = program->arena,
                   .fusion = fusion};
    EACH (member, group) {
        set_add(fuser.arena, &fuser.recursive, member->var);
        Set itself = {0};
        set_add(fuser.arena, &itself, member->var);
        if (!term_mentions_any(member->body, &itself)) {
            map_put(fuser.arena, &fuser.forwarders, member->var, member);
        }
    }
    EACH (member, group) {
        visit(&fuser.visitor, member->body);
    }
    return fuser.changed;
}
