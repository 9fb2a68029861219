/* A top-level cycle is resolved as a local one is: its members get Vars, and each ends as a definition whose
 * body holds a `fix`. They stay so, for later cycles and for importers to unfold, until the last step writes
 * those that can be as a `Fixpoint`.
 *
 * Invariants:
 * - Clusters are resolved in dependency order, so whatever the guard checker unfolds is as Coq will have it.
 * - A Var stands for a definition only while its cluster is resolved. `notes` is cleared between clusters,
 *   so no term may point into it.
 * - A member's standing is no better than that of any local function whose text it may hold. */
#include "translate/recursion/recursion.h"

#include "translate/recursion/hoist.h"
#include "translate/recursion/sentences.h"
#include "translate/recursion/signature.h"
#include "translate/recursion/solve.h"
#include "translate/recursion/untie.h"

/* Definitions that may become one `Fixpoint`. */
typedef struct {
    Definitions definitions;
    Term *body; /* Of the first. It is no longer a `fix` if arguments have been hoisted. */
    bool joint;
} Fixpoint;
typedef VEC(Fixpoint) Fixpoints;

typedef struct {
    TermVisitor visitor;
    Resolver *resolver;
    MAP(Var *) vars; /* By definition. */
} Localizer;

static void localize(TermVisitor *visitor, Term *term) {
    const Localizer *localizer = (Localizer *)visitor;
    const Definition *target =
        term->kind == TERM_GLOBAL ? dependencies_target(localizer->resolver->dependencies, term) : NULL;
    Var *var = target ? map_get(&localizer->vars, target) : NULL;
    if (!var) {
        term_visit_children(visitor, term);
        return;
    }
    if (term->as.name.entity != var->entity) {
        term->as.name.type_arguments = (Types){0};
    }
    term->kind = TERM_LOCAL;
    term->as.name.var = var;
    term->as.name.name = (CoqName){0};
    term->as.name.entity = var->entity;
    term->textual = false;
}

static Name member_name(NameTable *names, const Definition *definition) {
    const Name base = definition->name.base;
    return coq_is_operator(base) ? name_format(names, "l%s", base->text) : base;
}

/* The members of a cycle as closed functions that mention each other by Var. */
static Functions localize_cycle(Resolver *resolver, Definitions cycle) {
    Arena *arena = resolver->arena;
    Localizer localizer = {.visitor = {localize}, .resolver = resolver};
    Functions group = {0};
    EACH (item, cycle) {
        Definition *definition = *item;
        const Function *function = definition_function(definition);
        if (function) {
            Function member = function_gather(arena, function);
            member.var = NEW(arena, Var, .name = member_name(resolver->program->names, definition),
                             .entity = definition->entity,
                             .type = definition->entity ? definition->entity->type : NULL);
            member.name = (CoqName){0};
            member.span = definition->span;
            map_put(resolver->notes, &localizer.vars, definition, member.var);
            map_put(resolver->notes, &resolver->owners, member.var, definition);
            vec_push(resolver->notes, &group, member);
        }
    }
    EACH (member, group) {
        localize(&localizer.visitor, member->body);
    }
    return group;
}

/* A member's text may hold the bodies of the others, and so rests on whatever they do. */
static void share_standing(Resolver *resolver, Functions group) {
    const Record *worst = NULL;
    EACH (member, group) {
        const Record *record = &resolver_owner(resolver, member)->record;
        if ((record->standing == STANDING_FUELLED || record->standing == STANDING_DEFERRED) &&
            (!worst || record->standing > worst->standing)) {
            worst = record;
        }
    }
    EACH (member, group) {
        if (worst) {
            program_mark(resolver_owner(resolver, member), worst->standing, worst->reason, worst->asked);
        }
    }
}

static void install(Resolver *resolver, const Solved *solved, Fixpoints *fixpoints) {
    Arena *arena = resolver->arena;
    Definition *definition = resolver_owner(resolver, &solved->function);
    Function *function = definition_function(definition);
    const bool is_method = definition->entity && definition->entity->kind == ENTITY_INSTANCE_METHOD;
    Term *body = solved->function.body;
    if (!function) {
        return;
    }
    if (solved->structural && !definition->record.hint) {
        definition->record.hint =
            ARENA_JOIN(arena, resolver_edit_text(resolver, &solved->function, "termination"), " deferred");
    }
    if (solved->joint.count > 0) {
        Fixpoint fixpoint = {.body = body, .joint = true};
        EACH (var, solved->joint) {
            vec_push(arena, &fixpoint.definitions, map_get(&resolver->owners, *var));
        }
        if (fixpoint.definitions.items[0] == definition) {
            sentence_promote_owners(resolver, body);
            vec_push(arena, fixpoints, fixpoint);
        }
        function->body = body;
        return;
    }
    sentence_promote_owners(resolver, body);
    if (solved->structural && is_method) {
        hoist_arguments(arena, body, (Indices){0});
    }
    /* A method's own generics go back to its body. */
    const Binders generics = solved->function.binders;
    const uint32_t outer = function->binders.count;
    if (generics.count == outer && function->type) {
        function->type = solved->function.type;
    }
    function->binders = VEC_SLICE(generics, 0, outer);
    function->body = term_fun(arena, VEC_SLICE(generics, outer, generics.count), body);
    if (solved->structural && !is_method && generics.count == outer && body->as.fix.functions.count == 1 &&
        !body->as.fix.corecursive) {
        vec_push(arena, fixpoints, (Fixpoint){VEC_OF(arena, Definitions, definition), body, false});
    }
}

static void resolve_cycle(Resolver *resolver, Definitions cycle, Fixpoints *fixpoints) {
    const Functions members = localize_cycle(resolver, cycle);
    Functions group = {0};
    EACH (member, members) {
        resolver->current = resolver_owner(resolver, member);
        const Edit *equations = resolver_edit(resolver, member, EDIT_EQUATIONS);
        if (equations) {
            diag_error(resolver->program->diags, equations->span,
                       "`equations` does not support mutual recursion");
        }
        solve_locals(resolver, member->body, MEANS_ANY);
        if (!set_has(&resolver->abandoned, resolver->current)) {
            vec_push(resolver->notes, &group, *member);
        }
    }
    share_standing(resolver, group);
    Solution solution = {0};
    solve_group(resolver, group, MEANS_ANY, &solution);
    EACH (solved, solution) {
        install(resolver, solved, fixpoints);
    }
}

static void resolve_cluster(Resolver *resolver, const Cluster *cluster, Fixpoints *fixpoints) {
    Definition *definition = cluster->members.items[0];
    const Function *function = definition_function(definition);
    const bool by_edit =
        function && cluster->members.count == 1 && sentence_has_edits(resolver, definition, cluster->cyclic);
    if (cluster->cyclic && !by_edit) {
        resolve_cycle(resolver, cluster->members, fixpoints);
        return;
    }
    if (!function) {
        return;
    }
    /* While it is recursive it must not be unfolded. */
    Sentence *sentence = definition->sentence;
    const SentenceKind kind = sentence->kind;
    sentence->kind = cluster->cyclic ? SENTENCE_FIXPOINT : kind;
    resolver->current = definition;
    solve_locals(resolver, function->body, MEANS_ANY);
    if (!set_has(&resolver->abandoned, definition)) {
        sentence->kind = kind;
        if (by_edit) {
            sentence_follow_edits(resolver, definition, cluster->cyclic);
        }
    }
}

struct Recursion {
    Arena *tables;
    Resolver resolver;
    Fixpoints fixpoints;
};

void recursion_collapse(Program *program) {
    Arena *tables = arena_open_scratch();
    program->recursion = NEW(tables, Recursion, .tables = tables,
                             .resolver = {.program = program,
                                          .arena = program->arena,
                                          .notes = program->scratch,
                                          .dependencies = dependencies_new(program, tables),
                                          .trees = trees_new(tables)});
    EACH (definition, program->definitions) {
        sentence_collapse_let(&program->recursion->resolver, *definition);
    }
}

void recursion_keep_sources(Program *program) {
    program->recursion->resolver.unfoldings = unfoldings_new(program, program->recursion->tables);
}

void recursion_untie(Program *program) {
    untie_instances(&program->recursion->resolver);
}

void recursion_resolve(Program *program) {
    Resolver *resolver = &program->recursion->resolver;
    const Clusters clusters = dependencies_clusters(resolver->dependencies, program->definitions);
    EACH (cluster, clusters) {
        resolve_cluster(resolver, cluster, &program->recursion->fixpoints);
        arena_clear(resolver->notes);
        resolver->bound.raw = resolver->owners.raw = (RawMap){0};
    }
}

void recursion_write_unfoldings(Program *program) {
    program->output->unfoldings = unfoldings_encode(program->recursion->resolver.unfoldings);
}

void recursion_finish(Program *program) {
    Resolver *resolver = &program->recursion->resolver;
    EACH (fixpoint, program->recursion->fixpoints) {
        if (fixpoint->body->kind == TERM_FIX) {
            sentence_make_fixpoint(resolver, fixpoint->definitions, fixpoint->body, fixpoint->joint);
        }
    }
    EACH (definition, program->definitions) {
        arena_clear(resolver->notes);
        sentence_finish(resolver, *definition);
    }
    recursion_close(program);
}

void recursion_close(Program *program) {
    arena_close(program->recursion ? program->recursion->tables : NULL);
    program->recursion = NULL;
}
