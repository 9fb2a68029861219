/* synonyms.c: replaces each use of a pattern synonym by a fresh copy of its pattern.
 *
 * GHC matches the synonym's whole pattern and then the arguments. Putting the arguments in the place of the
 * parameters means the same, and keeps recursion structural, unless an argument has a view or a parameter is
 * matched lazily or by `@`. Then the use becomes `((\case pattern -> [(x, y)]; _ -> []) -> [(a, b)])`. */
#include "translate/names/resolver.h"

/* Synonyms of synonyms can double in size at each step. */
enum { EXPANSION_LIMIT = 50000 };

static void check_parameters(Resolver *resolver, const PatternSynonymDecl *decl) {
    EACH (parameter, decl->parameters) {
        const Local *local = find_local(resolver, parameter->name);
        if (local) {
            parameter->entity = local->entity;
        } else if (!resolver->owner.lenient) {
            diag_error(resolver->diags, parameter->span, "the pattern of `%s` does not bind `%s`",
                       decl->name.name->text, parameter->name->text);
        }
    }
}

void resolve_synonym(Resolver *resolver, Entity *synonym) {
    OwnSynonym *own = map_get(&resolver->synonyms, synonym);
    if (!own || own->state == SYNONYM_RESOLVED) {
        return;
    }
    PatternSynonymDecl *decl = &own->decl->as.pattern;
    if (own->state == SYNONYM_RESOLVING) {
        if (!synonym->problem) {
            diag_error(resolver->diags, decl->name.span,
                       "the pattern synonym `%s` is defined in terms of itself", synonym->name->text);
        }
        synonym->problem = "a recursive pattern synonym";
        return;
    }
    own->state = SYNONYM_RESOLVING;
    uint32_t errors = resolver->diags->error_count;
    uint32_t group_start = resolver->group_start;
    Owner owner = resolver->owner;
    Frame frame = enter_recording(resolver, synonym->as.pattern.pattern);
    resolver->owner = (Owner){0};
    uint32_t height = begin_binders(resolver);
    resolve_pat(resolver, decl->pat);
    check_parameters(resolver, decl);
    if (resolver->diags->error_count != errors) {
        note_problem(resolver, "a faulty pattern synonym");
    }
    synonym->problem = synonym->problem ? synonym->problem : resolver->owner.problem;
    unbind_locals(resolver, height);
    resolver->frame = frame;
    resolver->owner = owner;
    resolver->group_start = group_start;
    own->state = SYNONYM_RESOLVED;
}

typedef struct {
    const Local *parameter;
    Pat *argument; /* With the parameter's type, if the synonym has a signature. */
    bool is_trivial;
} Argument;

typedef struct {
    Arena *arena;
    VEC(Argument) arguments;
    MAP(const Argument *) by_parameter;
} Expansion;

static bool can_substitute(const Expansion *expansion, const Pat *pat, bool lazy) {
    if (pat->kind == PAT_VAR) {
        const Argument *argument = map_get(&expansion->by_parameter, pat->as.var.entity);
        return !argument || !lazy || argument->is_trivial;
    }
    if (pat->kind == PAT_AS && map_get(&expansion->by_parameter, pat->as.as.var.entity)) {
        return false;
    }
    Pats children = pat_children(expansion->arena, pat);
    EACH (child, children) {
        if (!can_substitute(expansion, *child, lazy || pat->kind == PAT_LAZY)) {
            return false;
        }
    }
    return true;
}

static void substitute(const Expansion *expansion, Pat *pat) {
    const Argument *argument =
        pat->kind == PAT_VAR ? map_get(&expansion->by_parameter, pat->as.var.entity) : NULL;
    if (!argument) {
        Pats children = pat_children(expansion->arena, pat);
        EACH (child, children) {
            substitute(expansion, *child);
        }
    } else if (argument->parameter->used) {
        *pat = (Pat){.kind = PAT_AS, .span = pat->span, .as.as = {pat->as.var, argument->argument}};
    } else {
        *pat = *argument->argument;
    }
}

static Clause clause_of(Arena *arena, Pat *pat, Exprs results) {
    Clause clause = {.span = pat->span, .pats = VEC_OF(arena, Pats, pat)};
    vec_push(arena, &clause.bodies,
             (Guarded){.body = NEW(arena, Expr, .kind = EXPR_LIST, .span = pat->span, .as.items = results)});
    return clause;
}

static Pat *match_through_view(const Expansion *expansion, Pat *definition) {
    Arena *arena = expansion->arena;
    Span at = definition->span;
    Expr *found = NEW(arena, Expr, .kind = EXPR_TUPLE, .span = at);
    Pat *wanted = NEW(arena, Pat, .kind = PAT_TUPLE, .span = at);
    EACH (argument, expansion->arguments) {
        Entity *parameter = argument->parameter->entity;
        vec_push(arena, &found->as.items,
                 NEW(arena, Expr, .kind = EXPR_VAR, .span = at,
                     .as.name.ref = {NULL, parameter->name, at, parameter}));
        vec_push(arena, &wanted->as.items, argument->argument);
    }
    if (expansion->arguments.count == 1) {
        found = found->as.items.items[0];
        wanted = wanted->as.items.items[0];
    }
    Exprs success = VEC_OF(arena, Exprs, found);
    Clauses clauses = VEC_OF(arena, Clauses, clause_of(arena, definition, success),
                             clause_of(arena, NEW(arena, Pat, .kind = PAT_WILD, .span = at), (Exprs){0}));
    return NEW(
        arena, Pat, .kind = PAT_VIEW, .span = at,
        .as.view = {NEW(arena, Expr, .kind = EXPR_LAMBDA, .span = at, .as.clauses = clauses),
                    NEW(arena, Pat, .kind = PAT_LIST, .span = at, .as.items = VEC_OF(arena, Pats, wanted))});
}

static Pat *annotate(Arena *arena, Pat *pat, TypeExprs shapes, uint32_t position) {
    if (position >= shapes.count || shapes.items[position]->kind == TYPE_EXPR_WILD) {
        return pat;
    }
    return NEW(arena, Pat, .kind = PAT_TYPED, .span = pat->span, .as.typed = {pat, shapes.items[position]});
}

static TypeExprs signature_shapes(Resolver *resolver, const Entity *synonym, Span at) {
    const OwnSynonym *own = map_get(&resolver->synonyms, synonym);
    uint32_t arity = synonym->as.pattern.arity;
    if (own) {
        return own->signature ? shapes_of_signature(resolver->arena, own->signature, arity, at)
                              : (TypeExprs){0};
    }
    return synonym->type ? shapes_of_type(resolver->arena, synonym->type, arity, at) : (TypeExprs){0};
}

/* Reads the definition, and pairs its parameters with the arguments of `use`. NULL on failure. */
static Pat *read_definition(Resolver *resolver, const Pat *use, TypeExprs shapes, Expansion *expansion) {
    World *world = resolver->world;
    const Entity *synonym = use->as.con.ref.entity;
    const Snippet *snippet = synonym->as.pattern.pattern;
    ParseContext context = snippet_context(world);
    Pat *definition =
        parse_pattern_snippet(&context, resolver->scratch, snippet->excerpt, snippet->extensions, use->span);
    if (!definition) {
        return NULL;
    }
    uint32_t group_start = resolver->group_start;
    Frame frame = enter_snippet(resolver, snippet);
    uint32_t height = begin_binders(resolver);
    resolve_pat(resolver, definition);
    for (uint32_t i = 0; i < synonym->as.pattern.parameters.count; i++) {
        Pat *argument = use->as.con.arguments.items[i];
        const Local *parameter = find_local(resolver, synonym->as.pattern.parameters.items[i]);
        definition = parameter ? definition : NULL;
        vec_push(resolver->arena, &expansion->arguments,
                 (Argument){parameter, annotate(resolver->arena, argument, shapes, i),
                            argument->kind == PAT_VAR || argument->kind == PAT_WILD});
    }
    /* The definition's variables now stand among the user's, and beside those of other uses. */
    for (uint32_t i = height; i < resolver->stack.count; i++) {
        resolver->stack.items[i]->entity->name =
            name_format(world->names, "part_%u__", resolver->owner.fresh_names++);
    }
    unbind_locals(resolver, height);
    resolver->frame = frame;
    resolver->group_start = group_start;
    return definition;
}

void expand_synonym(Resolver *resolver, Pat *pat, bool arguments_have_views) {
    Arena *arena = resolver->arena;
    Entity *synonym = pat->as.con.ref.entity;
    resolve_synonym(resolver, synonym);
    if (synonym->problem || ++resolver->owner.expansions > EXPANSION_LIMIT) {
        give_up_on_pat(resolver, pat,
                       synonym->problem ? synonym->problem : "more than 50,000 uses of pattern synonyms");
        return;
    }
    Expansion expansion = {.arena = arena};
    TypeExprs shapes = signature_shapes(resolver, synonym, pat->span);
    const uint32_t view_count = resolver->view_count;
    Pat *definition = read_definition(resolver, pat, shapes, &expansion);
    if (entity_fact(synonym, FACT_TOTAL)) {
        /* Its own views see no variable of the user's and cannot fail, so their turn does not matter. */
        resolver->view_count = view_count;
    }
    if (!definition || pat->as.con.type_patterns.count) {
        give_up_on_pat(resolver, pat,
                       definition ? "a pattern synonym with type arguments" : "a faulty pattern synonym");
        return;
    }
    EACH (argument, expansion.arguments) {
        map_put(arena, &expansion.by_parameter, argument->parameter->entity, argument);
    }
    if (!arguments_have_views && can_substitute(&expansion, definition, false)) {
        substitute(&expansion, definition);
    } else {
        definition = match_through_view(&expansion, definition);
    }
    *pat = *annotate(arena, definition, shapes, synonym->as.pattern.arity);
}
