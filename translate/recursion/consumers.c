/* A rewrite of one call or match, whose subterms are rewritten already.
 *
 * Invariants:
 * - The list is replaced by a prefix that holds every element that the use can look at, so the value is the
 *   same.
 * - An argument that is needed twice is bound once, at its own type.
 * - Any other use is left as it is, for endless.c to report. */
#include "translate/recursion/consumers.h"

#include "translate/program/facts.h"
#include "translate/recursion/streams.h"
#include "translate/recursion/transform.h"

static Term *prefix(Program *program, uint32_t length, Term *list) {
    Arena *arena = program->arena;
    Term *count = term_scope(arena, term_number(arena, arena_format(arena, "%u", length)),
                             name_of(program->names, "nat"));
    return stream_call(program, "prefix", VEC_OF(arena, Terms, count, stream_of(program, list)));
}

/* The type of a name's argument, or NULL. */
static Type *argument_type(Program *program, const Term *name, uint32_t position) {
    const Entity *entity = name->as.name.entity;
    const Scheme scheme = entity && entity->type ? type_scheme(program->arena, entity->type) : (Scheme){0};
    Type *type = type_after(scheme.body, position);
    if (!type || scheme.vars.count != name->as.name.type_arguments.count ||
        !type_is_function(type, &type, NULL)) {
        return NULL;
    }
    return type_substitute(program->arena, type, scheme.vars, name->as.name.type_arguments);
}

/* A call whose arguments are being named, so that one can be used twice. */
typedef struct {
    Program *program;
    Term *call;
    Term *whole; /* The call, inside what binds them. */
} Site;

static Site site_open(Program *program, const Term *term) {
    Term *call = arena_copy(program->arena, term, sizeof *term);
    return (Site){program, call, call};
}

static Var *argument_var(const Site *site, uint32_t position, const char *name) {
    return NEW(site->program->arena, Var, .name = name_of(site->program->names, name),
               .type = argument_type(site->program, site->call->as.app.head, position));
}

static void site_saturate(Site *site, uint32_t arity) {
    Arena *arena = site->program->arena;
    Binders binders = {0};
    for (uint32_t i = site->call->as.app.arguments.count; i < arity; i++) {
        Var *var = argument_var(site, i, "xs__");
        vec_push(arena, &binders, binder_typed(arena, var, var->type));
        term_app(arena, site->call, term_local(arena, var));
    }
    site->whole = term_fun(arena, binders, site->whole);
}

/* Another mention of an argument, which is evaluated only once. */
static Term *site_share(Site *site, uint32_t position, const char *name) {
    Arena *arena = site->program->arena;
    Term **argument = &site->call->as.app.arguments.items[position].value;
    if ((*argument)->kind != TERM_LOCAL) {
        Var *var = argument_var(site, position, name);
        site->whole = term_let(arena, var, *argument, site->whole);
        site->whole->as.let.definition->type = var->type ? term_type(arena, var->type) : NULL;
        *argument = term_local(arena, var);
    }
    return term_copy(arena, *argument);
}

static void bound_zip(Program *program, Term *term, ListArguments lists) {
    const uint32_t arity = lists.arity;
    Indices endless = {0};
    uint32_t finite = arity;
    for (uint32_t i = arity; i-- > lists.first_list;) {
        if (i < term->as.app.arguments.count &&
            stream_is_endless(program, term->as.app.arguments.items[i].value)) {
            vec_push(program->arena, &endless, i);
        } else {
            finite = i;
        }
    }
    if (endless.count == 0 || finite == arity) {
        return;
    }
    Site site = site_open(program, term);
    if (finite >= term->as.app.arguments.count) {
        site_saturate(&site, finite + 1);
    }
    EACH (position, endless) {
        Term *guide = site_share(&site, finite, "xs__");
        Term **list = &site.call->as.app.arguments.items[*position].value;
        *list =
            stream_call(program, "along", VEC_OF(program->arena, Terms, guide, stream_of(program, *list)));
    }
    *term = *site.whole;
}

static void bound_index(Program *program, Term *term) {
    Site site = site_open(program, term);
    site_saturate(&site, 2);
    Term *index = site_share(&site, 1, "i__");
    Term **list = &site.call->as.app.arguments.items[0].value;
    *list = stream_call(program, "through", VEC_OF(program->arena, Terms, index, stream_of(program, *list)));
    *term = *site.whole;
}

/* `listArray bounds list` reads as many elements as `range bounds` has, and `fromListN n list` reads n. */
static void bound_filling(Program *program, Term *term) {
    Arena *arena = program->arena;
    Type *size_type = argument_type(program, term->as.app.head, 0);
    Entity *range = world_find(program->world, name_of(program->names, "GHC.Ix"), NAMESPACE_VALUE,
                               name_of(program->names, "range"));
    Types ends = {0};
    if (size_type) {
        type_spine(arena, size_type, &ends);
    }
    if (!size_type || (ends.count && !range)) {
        return;
    }
    Site site = site_open(program, term);
    Term *size = site_share(&site, 0, "size__");
    if (ends.count) {
        size = term_app(arena, program_reference(program, range, VEC_SLICE(ends, 0U, 1U)), size);
    }
    Term **list = &site.call->as.app.arguments.items[1].value;
    *list = stream_call(program, ends.count ? "along" : "take",
                        VEC_OF(arena, Terms, size, stream_of(program, *list)));
    *term = *site.whole;
}

static bool is_endless_split(Program *program, Term *term) {
    return term->kind == TERM_APP && term_fact(program, term->as.app.head, FACT_SPLITS) &&
           term->as.app.arguments.count == 2 &&
           stream_is_endless(program, term->as.app.arguments.items[1].value);
}

static Term *taken(Program *program, const Term *call) {
    const Terms arguments = term_arguments(program->arena, call);
    arguments.items[1] = stream_of(program, arguments.items[1]);
    return stream_call(program, "take", arguments);
}

static void bound_call(Program *program, Term *term) {
    const Entity *function = term_fact_holder(program, term->as.app.head);
    if (!function) {
        return;
    }
    const Arguments arguments = term->as.app.arguments;
    Term *list = arguments.items[0].value;
    const Fact *projection = entity_fact(function, FACT_PROJECTS);
    if (entity_fact(function, FACT_ZIPS)) {
        bound_zip(program, term, list_arguments(program, function));
    } else if (entity_fact(function, FACT_TAKES) && arguments.count == 2 &&
               stream_is_endless(program, arguments.items[1].value)) {
        *term = *taken(program, term);
    } else if (entity_fact(function, FACT_FILLS) && arguments.count == 2 &&
               stream_is_endless(program, arguments.items[1].value)) {
        bound_filling(program, term);
    } else if (entity_fact(function, FACT_INDEXES) && stream_is_endless(program, list)) {
        bound_index(program, term);
    } else if (entity_fact(function, FACT_NEEDS_HEAD) && stream_is_endless(program, list)) {
        arguments.items[0].value = prefix(program, 1, list);
    } else if (projection && projection->numbers[0] == 1 && arguments.count == 1 &&
               is_endless_split(program, list)) {
        *term = *taken(program, list);
    }
}

static bool is_ignored(const Pattern *pattern, Term *body) {
    return pattern->kind == PATTERN_WILD ||
           (pattern->kind == PATTERN_VAR && !term_mentions(body, pattern->var));
}

/* How many elements decide a column of list patterns; 0 if one of them keeps the rest of the list. */
static uint32_t elements_matched(const Term *match, uint32_t column) {
    uint32_t most = 0;
    EACH (branch, match->as.match.branches) {
        const Pattern *pattern = branch->patterns.items[column];
        uint32_t count = 1;
        for (; pattern->kind == PATTERN_CON && pattern->arguments.count == 2; count++) {
            pattern = pattern->arguments.items[1];
        }
        if (pattern->kind != PATTERN_CON && !is_ignored(pattern, branch->body)) {
            return 0;
        }
        most = count > most ? count : most;
    }
    return most;
}

static bool ignores_second(const Term *match, uint32_t column) {
    EACH (branch, match->as.match.branches) {
        const Pattern *pattern = branch->patterns.items[column];
        const bool is_pair = pattern->kind == PATTERN_CON && pattern->arguments.count == 2;
        if (!is_ignored(is_pair ? pattern->arguments.items[1] : pattern, branch->body)) {
            return false;
        }
    }
    return true;
}

static void bound_match(Program *program, Term *match) {
    Arena *arena = program->arena;
    for (uint32_t i = 0; i < match->as.match.scrutinees.count; i++) {
        Term **scrutinee = &match->as.match.scrutinees.items[i];
        if (is_endless_split(program, *scrutinee) && ignores_second(match, i)) {
            *scrutinee =
                term_apply(arena, program_constant(program, "pair"),
                           VEC_OF(arena, Terms, taken(program, *scrutinee), program_constant(program, "tt")));
        } else if (stream_is_endless(program, *scrutinee) && elements_matched(match, i) > 0) {
            *scrutinee = prefix(program, elements_matched(match, i), *scrutinee);
        }
    }
}

void consumer_bound(Program *program, Term *term) {
    if (term->kind == TERM_APP) {
        bound_call(program, term);
    } else if (term->kind == TERM_MATCH) {
        bound_match(program, term);
    }
}
