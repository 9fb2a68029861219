/* Terms are rewritten from the leaves up. Names for endless lists, and combinators that stand between a
 * source and its consumer, are unfolded on the way, so that the two meet. */
#include "translate/recursion/endless.h"

#include "translate/program/facts.h"
#include "translate/recursion/consumers.h"
#include "translate/recursion/dependencies.h"
#include "translate/recursion/streams.h"
#include "translate/recursion/transform.h"
#include "translate/recursion/unfoldings.h"

/* The nodes that unfolding may add to one definition. */
enum { GROWTH_LIMIT = 20000 };

typedef struct {
    TermVisitor visitor;
    Program *program;
    MAP(Unfolding *) named; /* Endless lists and functions that give one, by Var or by entity. */
    uint32_t growth;
} Bounder;

typedef struct {
    TermVisitor visitor;
    const Bounder *bounder;
    bool certain; /* Only sources that Coq cannot have count. */
    const Term *found;
} SourceSearch;

static const Unfolding *named_list(const Bounder *bounder, const Term *name) {
    const void *key = name->kind == TERM_LOCAL ? (const void *)name->as.name.var : name->as.name.entity;
    return key ? map_get(&bounder->named, key) : NULL;
}

static void search_source(TermVisitor *visitor, Term *term) {
    SourceSearch *search = (SourceSearch *)visitor;
    Program *program = search->bounder->program;
    if (search->found) {
        return;
    }
    if (!term_is_name(term)) {
        term_visit_children(visitor, term);
    } else if (search->certain ? stream_source_problem(program, term) != NULL
                               : stream_is_source(program, term) || named_list(search->bounder, term)) {
        search->found = term;
    }
}

static const Term *find_source(const Bounder *bounder, Term *term, bool certain) {
    SourceSearch search = {{search_source}, bounder, certain, NULL};
    search_source(&search.visitor, term);
    return search.found;
}

/* Records a definition if it is an endless list, or a function that gives one. */
static bool name_list(Bounder *bounder, const void *key, const Entity *entity, const Function *function) {
    Arena *arena = bounder->program->arena;
    Term *body = term_fun(arena, binders_explicit(arena, function->binders), function->body);
    Term *result = body;
    while (result->kind == TERM_FUN) {
        result = result->as.binder.body;
    }
    Term *partial = result->kind == TERM_APP || result->kind == TERM_GLOBAL ? result : NULL;
    const bool awaits_argument =
        partial && !stream_is_endless(bounder->program, partial) &&
        stream_is_endless(bounder->program, term_app(arena, term_copy(arena, partial), term_hole(arena)));
    if ((entity && entity->coq.custom) || !(awaits_argument || stream_is_endless(bounder->program, result))) {
        return false;
    }
    const Scheme scheme = entity && entity->type ? type_scheme(arena, entity->type) : (Scheme){0};
    map_put(arena, &bounder->named, key,
            NEW(arena, Unfolding, scheme.vars, scheme.body, term_copy(arena, body)));
    return true;
}

static void bound(TermVisitor *visitor, Term *term);

static bool unfold_name(Bounder *bounder, Term *call) {
    Arena *arena = bounder->program->arena;
    const Term *name = term_head(call);
    const Unfolding *list = named_list(bounder, name);
    if (!list || bounder->growth > GROWTH_LIMIT) {
        return false;
    }
    bounder->growth += term_size(list->body);
    const Types types = name_type_arguments(arena, name, list->variables);
    Term *body = term_copy(arena, list->body);
    term_retype(arena, body, list->variables, types);
    Type *type = list->type ? type_substitute(arena, list->type, list->variables, types) : NULL;
    *call = *term_reduce(arena, body, type, term_arguments(arena, call));
    return true;
}

static Term *apply(Bounder *bounder, Term *function, Term *argument) {
    Arena *arena = bounder->program->arena;
    return term_reduce(arena, function, NULL, VEC_OF(arena, Terms, argument));
}

static bool unfold_combinator(Bounder *bounder, Term *call) {
    Arena *arena = bounder->program->arena;
    const Entity *function = term_fact_holder(bounder->program, term_head(call));
    const bool composes = entity_fact(function, FACT_COMPOSES) != NULL;
    if (!composes && !entity_fact(function, FACT_FLIPS)) {
        return false;
    }
    Terms arguments = term_arguments(arena, call);
    if (arguments.count < 2 || !find_source(bounder, call, false)) {
        return false;
    }
    Binders binders = {0};
    if (arguments.count == 2) {
        Var *var = var_new(arena, name_of(bounder->program->names, "x__"));
        vec_push(arena, &binders, binder_typed(arena, var, NULL));
        vec_push(arena, &arguments, term_local(arena, var));
    }
    Term *const *given = arguments.items;
    Term *body = composes ? apply(bounder, given[0], apply(bounder, given[1], given[2]))
                          : apply(bounder, apply(bounder, given[0], given[2]), given[1]);
    *call = *term_fun(arena, binders, term_apply(arena, body, VEC_SLICE(arguments, 3, arguments.count)));
    return true;
}

static void bound_let(Bounder *bounder, Term *term) {
    Function *definition = term->as.let.definition;
    function_visit(&bounder->visitor, definition);
    const bool named =
        definition->var && name_list(bounder, definition->var, definition->var->entity, definition);
    bound(&bounder->visitor, term->as.let.body);
    if (named && !term_mentions(term->as.let.body, definition->var)) {
        *term = *term->as.let.body;
    }
}

static void bound(TermVisitor *visitor, Term *term) {
    Bounder *bounder = (Bounder *)visitor;
    Arena *arena = bounder->program->arena;
    if (term->kind == TERM_LET) {
        bound_let(bounder, term);
        return;
    }
    if (term_is_name(term_head(term)) && unfold_name(bounder, term)) {
        bound(visitor, term);
        return;
    }
    term_visit_children(visitor, term);
    term_flatten(arena, term);
    if (unfold_combinator(bounder, term)) {
        bound(visitor, term);
    } else if (term->kind == TERM_APP && term->as.app.head->kind == TERM_FUN &&
               find_source(bounder, term, false) &&
               binder_is_explicit(&term->as.app.head->as.binder.binders.items[0])) {
        *term = *term_reduce(arena, term->as.app.head, NULL, term_arguments(arena, term));
        bound(visitor, term);
    } else {
        consumer_bound(bounder->program, term);
    }
}

/* An instance may hand on the base library's range, which is opaque after its first elements. */
static bool defines_range(const Entity *entity) {
    entity = entity_is_own_method(entity) ? entity->parent : entity;
    return entity && entity->kind == ENTITY_INSTANCE_METHOD &&
           entity_fact(entity->as.instance_method.method, FACT_ENUMERATES);
}

static void bound_definition(Bounder *bounder, Definition *definition, bool recursive) {
    Program *program = bounder->program;
    Function *function = definition_function(definition);
    if (!function || !find_source(bounder, function->body, false)) {
        return;
    }
    if (defines_range(definition->entity)) {
        vec_push(program->arena, &definition->entity->facts, (Fact){.kind = FACT_ENDLESS});
    }
    bounder->growth = 0;
    bound(&bounder->visitor, function->body);
    if (!recursive && definition->entity && definition->entity->kind == ENTITY_VALUE) {
        name_list(bounder, definition->entity, definition->entity, function);
    }
    const Term *source = find_source(bounder, function->body, true);
    if (source && !defines_range(definition->entity)) {
        program_axiomatize(
            program, definition, source->span,
            arena_format(program->arena,
                         "it uses %s, and not just a part of known length, as `take` and `zip` do",
                         stream_source_problem(program, source)));
    }
}

void endless_bound(Program *program) {
    Bounder bounder = {.visitor = {bound}, .program = program};
    bool has_source = false;
    EACH (definition, program->definitions) {
        const Function *function = definition_function(*definition);
        has_source = has_source || (function && find_source(&bounder, function->body, false));
    }
    if (!has_source || program->input->handwritten) {
        return;
    }
    const Clusters clusters =
        dependencies_clusters(dependencies_new(program, program->arena), program->definitions);
    EACH (cluster, clusters) {
        EACH (definition, cluster->members) {
            bound_definition(&bounder, *definition, cluster->cyclic);
        }
    }
}
