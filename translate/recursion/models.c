#include "translate/recursion/models.h"

#include "translate/recursion/transform.h"

typedef enum {
    MODEL_MAP,
    MODEL_FOLD_RIGHT,
    MODEL_FOLD_LEFT,
    MODEL_COMPOSE,
    MODEL_RIGHT_SECTION,
    MODEL_IDENTITY,
    MODEL_FIRST,
    MODEL_SECOND,
} ModelKind;

typedef struct {
    const char *module, *base;
    ModelKind kind;
} Model;

static const Model MODELS[] = {
    {"Coq.Lists.List", "map", MODEL_MAP},
    {"Coq.Lists.List", "flat_map", MODEL_MAP},
    {"Coq.Lists.List", "filter", MODEL_MAP},
    {"Coq.Lists.List", "forallb", MODEL_MAP},
    {"Coq.Lists.List", "existsb", MODEL_MAP},
    {"Coq.Lists.List", "fold_right", MODEL_FOLD_RIGHT},
    {"Coq.Lists.List", "fold_left", MODEL_FOLD_LEFT},
    {"Coq.Program.Basics", "compose", MODEL_COMPOSE},
    {"GHC.Base", "map", MODEL_MAP},
    {"GHC.Base", "foldr", MODEL_FOLD_RIGHT},
    {"GHC.Base", "op_z2218U__", MODEL_COMPOSE},
    {"GHC.Base", "op_zd__", MODEL_IDENTITY},
    {"GHC.Base", "id", MODEL_IDENTITY},
    {"GHC.Prim", "rightSection", MODEL_RIGHT_SECTION},
    {"Data.Tuple", "fst", MODEL_FIRST},
    {"Data.Tuple", "snd", MODEL_SECOND},
};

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

static Term *build(const Builder *b, ModelKind kind) {
    Term *f = use(b, b->f);
    Term *g = use(b, b->g);
    Term *x = use(b, b->x);
    Term *again = call(b, use(b, b->go), use(b, b->rest), NULL);
    switch (kind) {
    case MODEL_MAP:
        return lambda(b, b->f,
                      loop(b, NULL, call(b, term_hole(b->resolver->arena), call(b, f, x, NULL), again)));
    case MODEL_FOLD_RIGHT: {
        /* The seed is mentioned, since Coq would see a recursive function that is passed there. */
        Term *step = call(b, term_hole(b->resolver->arena), call(b, f, x, again), g);
        return lambda(b, b->f, lambda(b, b->g, loop(b, NULL, step)));
    }
    case MODEL_FOLD_LEFT:
        return lambda(b, b->f, loop(b, b->g, call(b, again, call(b, f, g, x), NULL)));
    case MODEL_COMPOSE:
        return lambda(b, b->f, lambda(b, b->g, lambda(b, b->x, call(b, f, call(b, g, x, NULL), NULL))));
    case MODEL_RIGHT_SECTION:
        return lambda(b, b->f, lambda(b, b->g, lambda(b, b->x, call(b, f, x, g))));
    case MODEL_IDENTITY:
        return lambda(b, b->x, x);
    case MODEL_FIRST:
        return lambda(b, b->list, match_two(b, "pair", x));
    case MODEL_SECOND:
        return lambda(b, b->list, match_two(b, "pair", use(b, b->rest)));
    }
    UNREACHABLE();
}

Term *model_find(Resolver *resolver, const Term *global) {
    const Model *model = MODELS;
    while (!term_is_global(global, model->module, model->base)) {
        if (++model == MODELS + COUNT_OF(MODELS)) {
            return NULL;
        }
    }
    Term *term = map_get(&resolver->models, model);
    if (!term) {
        Var *vars = NEW_ARRAY(resolver->arena, Var, 6);
        const Builder builder = {resolver, &vars[0], &vars[1], &vars[2], &vars[3], &vars[4], &vars[5]};
        term = build(&builder, model->kind);
        map_put(resolver->arena, &resolver->models, model, term);
    }
    return term;
}
