#include "translate/lower/chain.h"

#include "translate/lower/sink.h"

/* Coq's compiler to bytecode replaces a name that each branch uses once, unless it names a function. Where
 * that would make more copies of a term than this, every link becomes a function of `unit`. */
enum { MOST_COPIES = 1 << 15 };
/* Coq takes cubic time in the depth of nested matches, so a longer chain becomes a tree of short ones. */
enum { LONGEST_CHAIN = 300, LINKS_IN_A_PIECE = 24 };

Failure chain_prepend(Lowerer *lowerer, Chain *chain, Term *term, uint32_t uses, Type *type, bool indexed) {
    /* Under an index, a name such as `undefined` would be taken at another type. */
    const bool repeatable = term_is_name(term) && !(indexed && term->as.name.type_arguments.count);
    Var *name = repeatable ? NULL : lower_fresh(lowerer, "j", type);
    vec_push(lowerer->scratch, chain, (Link){name, term, uses});
    return (Failure){.name = name ? term_local(lowerer->scratch, name) : term, .type = type};
}

static bool has_too_many_copies(Chain chain) {
    uint64_t copies = 1;
    for (uint32_t i = 1; i < chain.count && copies <= MOST_COPIES; i++) {
        const Link *link = &chain.items[i];
        copies = chain.items[i - 1].name && link->uses ? copies * link->uses : 1;
    }
    return copies > MOST_COPIES;
}

/* `user` is the link that falls through to it. */
static void delay(Lowerer *lowerer, Link *link, Link *user) {
    Arena *arena = lowerer->arena;
    Type *unit = type_con(arena, world_tuple(lowerer->world, NAMESPACE_TYPE, 0));
    Var *function = NEW(arena, Var, .name = link->name->name,
                        .type = type_function(lowerer->world, unit, link->name->type));
    term_substitute(arena, user->term, link->name,
                    term_app(arena, term_local(arena, function), program_constant(lowerer->program, "tt")));
    link->name = function;
    link->term = term_fun(
        arena, VEC_OF(arena, Binders, {.kind = BINDER_EXPLICIT, .type = term_type(arena, unit)}), link->term);
}

/* If the next link is just its name, that name is used further on as well. */
static bool is_delayable(Chain chain, uint32_t index) {
    return chain.items[index].name && chain.items[index + 1].name;
}

static void annotate(Lowerer *lowerer, Term *let, const Var *name) {
    if (!lowerer->edited && let->kind == TERM_LET && let->as.let.definition->var == name) {
        let->as.let.definition->type = term_type(lowerer->arena, name->type);
    }
}

/* Each link goes as deep into the one before it as it can. */
static Term *nest(Lowerer *lowerer, Chain chain, bool delayed) {
    Term *whole = vec_last(chain).term;
    Term *cursor = whole;
    for (uint32_t i = chain.count - 1; i > 0; i--) {
        const Link *link = &chain.items[i - 1];
        if (link->name) {
            cursor = sink_let(lowerer->arena, link->name, link->term, cursor);
        }
        /* So long a chain is slow to infer, too. */
        if (link->name && delayed) {
            annotate(lowerer, cursor, link->name);
        }
    }
    return whole;
}

/* `let j := fun _ => later half in earlier half`, and so on within each half. */
static Term *balance(Lowerer *lowerer, Chain chain, bool delayed) {
    uint32_t middle = chain.count / 2;
    while (middle > 0 && !is_delayable(chain, middle - 1)) {
        middle--;
    }
    if (chain.count <= LINKS_IN_A_PIECE || middle == 0) {
        return nest(lowerer, chain, delayed);
    }
    Link *link = &chain.items[middle - 1];
    Term *later = balance(lowerer, VEC_SLICE(chain, 0U, middle), delayed);
    if (!delayed) {
        link->term = later;
        delay(lowerer, link, &chain.items[middle]);
        later = link->term;
    }
    Term *let = term_let(lowerer->arena, link->name, later,
                         balance(lowerer, VEC_SLICE(chain, middle, chain.count), delayed));
    annotate(lowerer, let, link->name);
    return let;
}

Term *chain_join(Lowerer *lowerer, Chain chain) {
    /* Nothing falls through to the first alternative. */
    if (vec_last(chain).name) {
        arena_release(lowerer->arena, vec_last(chain).name, sizeof(Var));
    }
    const bool delayed = has_too_many_copies(chain);
    for (uint32_t i = 0; delayed && i + 1 < chain.count; i++) {
        if (is_delayable(chain, i)) {
            delay(lowerer, &chain.items[i], &chain.items[i + 1]);
        }
    }
    return chain.count > LONGEST_CHAIN ? balance(lowerer, chain, delayed) : nest(lowerer, chain, delayed);
}
