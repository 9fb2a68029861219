#include "translate/recursion/models.h"

#include "translate/program/facts.h"
#include "translate/recursion/transform.h"

/* The variables of one model. */
typedef struct {
    Resolver *resolver;
    Var *f, *g, *x, *list, *rest, *go;
} Builder;

static Term *use(const Builder *builder, Var *var) {
    return term_local(builder->resolver->arena, var);
}

static Term *call(const Builder *builder, Term *head, Term *first, Term *second) {
    Arena *arena = builder->resolver->arena;
    head = term_app(arena, head, first);
    return second ? term_app(arena, head, second) : head;
}

static Term *lambda(const Builder *builder, Var *var, Term *body) {
    Arena *arena = builder->resolver->arena;
    return term_fun(arena, VEC_OF(arena, Binders, binder_typed(arena, var, NULL)), body);
}

static Term *match_two(const Builder *builder, const char *constructor, Term *body) {
    Arena *arena = builder->resolver->arena;
    const CoqName name = {.base = name_of(builder->resolver->program->names, constructor)};
    const Patterns fields =
        VEC_OF(arena, Patterns, pattern_var(arena, builder->x), pattern_var(arena, builder->rest));
    const Branch branch = {VEC_OF(arena, Patterns, pattern_con(arena, name, NULL, fields)), body};
    return term_match(arena, VEC_OF(arena, Terms, use(builder, builder->list)),
                      VEC_OF(arena, Branches, branch));
}

/* fix go list := match list with x :: rest => step end, with `accumulator` after `list` if it is given. */
static Term *loop(const Builder *builder, Var *accumulator, Term *step) {
    Arena *arena = builder->resolver->arena;
    Function function = {.var = builder->go,
                         .binders = VEC_OF(arena, Binders, binder_typed(arena, builder->list, NULL)),
                         .decrease.subject = use(builder, builder->list),
                         .body = match_two(builder, "cons", step)};
    if (accumulator) {
        vec_push(arena, &function.binders, binder_typed(arena, accumulator, NULL));
    }
    return NEW(arena, Term, .kind = TERM_FIX, .as.fix.functions = VEC_OF(arena, Functions, function));
}

/* NULL if the fact says nothing of how Coq's definition passes its arguments on. */
static Term *build(const Builder *b, const Fact *fact) {
    Term *f = use(b, b->f);
    Term *g = use(b, b->g);
    Term *x = use(b, b->x);
    Term *again = call(b, use(b, b->go), use(b, b->rest), NULL);
    switch (fact->kind) {
    case FACT_MAPS:
    case FACT_BINDS:
    case FACT_VISITS:
        return lambda(b, b->f,
                      loop(b, NULL, call(b, term_hole(b->resolver->arena), call(b, f, x, NULL), again)));
    case FACT_FOLDS_RIGHT: {
        /* The seed is mentioned, since Coq would see a recursive function that is passed there. */
        Term *step = call(b, term_hole(b->resolver->arena), call(b, f, x, again), g);
        return lambda(b, b->f, lambda(b, b->g, loop(b, NULL, step)));
    }
    case FACT_FOLDS_LEFT:
        return lambda(b, b->f, loop(b, b->g, call(b, again, call(b, f, g, x), NULL)));
    case FACT_COMPOSES:
        return lambda(b, b->f, lambda(b, b->g, lambda(b, b->x, call(b, f, call(b, g, x, NULL), NULL))));
    case FACT_FLIPS:
        return lambda(b, b->f, lambda(b, b->g, lambda(b, b->x, call(b, f, x, g))));
    case FACT_IDENTITY:
        return lambda(b, b->x, x);
    case FACT_PROJECTS:
        return lambda(b, b->list, match_two(b, "pair", fact->numbers[0] == 1 ? x : use(b, b->rest)));
    default:
        return NULL;
    }
}

Term *model_find(Resolver *resolver, const Term *global) {
    const Entity *holder = term_fact_holder(resolver->program, global);
    /* What an overloaded function unfolds to depends on the instance. */
    if (!holder || program_scheme(resolver->program, holder)->context.count > 0) {
        return NULL;
    }
    Term *model = map_get(&resolver->models, holder);
    if (model || !set_add(resolver->arena, &resolver->modelled, holder)) {
        return model;
    }
    Var *vars = NEW_ARRAY(resolver->arena, Var, 6);
    const Builder builder = {resolver, &vars[0], &vars[1], &vars[2], &vars[3], &vars[4], &vars[5]};
    for (uint32_t i = 0; i < holder->facts.count && !model; i++) {
        model = build(&builder, &holder->facts.items[i]);
    }
    map_put(resolver->arena, &resolver->models, holder, model);
    return model;
}
