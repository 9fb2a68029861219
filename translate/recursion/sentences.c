/* Rewrites that change how a definition is written, and not what it means.
 *
 * Invariants:
 * - sentence_make_fixpoint comes after every unfolding, since definition_function gives no body for a
 *   `Fixpoint`.
 * - A mutual `Fixpoint` is the sentence of its first member. The others have none, and that one's paragraph
 *   defines their names.
 * - Until sentence_finish every `fix` that was searched for names its decreasing argument. Afterwards only
 *   those do that Coq must be told of. */
#include "translate/recursion/sentences.h"

#include "translate/recursion/signature.h"

static const Edit *find_edit(const Resolver *resolver, const Definition *definition, EditKind kind) {
    return edits_find(resolver->program->edits, kind, definition->name, definition->name);
}

/* Turns references to some locals into references to definitions. */
typedef struct {
    TermVisitor visitor;
    Program *program;
    MAP(Definition *) targets;
} Promoter;

static void promote(TermVisitor *visitor, Term *term) {
    const Promoter *promoter = (Promoter *)visitor;
    const Definition *target =
        term->kind == TERM_LOCAL ? map_get(&promoter->targets, term->as.name.var) : NULL;
    if (!target) {
        term_visit_children(visitor, term);
        return;
    }
    Arena *arena = promoter->program->arena;
    term->kind = TERM_GLOBAL;
    term->as.name.var = NULL;
    term->as.name.name = target->name;
    term->as.name.entity = target->entity;
    if (target->entity && target->entity->type) {
        term->as.name.type_arguments =
            name_type_arguments(arena, term, type_scheme(arena, target->entity->type).vars);
    }
}

static Promoter promoter_new(const Resolver *resolver) {
    return (Promoter){.visitor = {promote}, .program = resolver->program};
}

void sentence_promote_owners(Resolver *resolver, Term *term) {
    Promoter promoter = promoter_new(resolver);
    promoter.targets.raw = resolver->owners.raw;
    promote(&promoter.visitor, term);
}

void sentence_collapse_let(Resolver *resolver, Definition *definition) {
    Function *function = definition_function(definition);
    const Edit *edit = function ? find_edit(resolver, definition, EDIT_COLLAPSE_LET) : NULL;
    if (!edit) {
        return;
    }
    Arena *arena = resolver->arena;
    Term *body = function->body;
    const Function *local = NULL;
    const Term *result = NULL;
    if (body->kind == TERM_LET) {
        local = body->as.let.definition;
        result = body->as.let.body;
    } else if (body->kind == TERM_LETREC && body->as.letrec.functions.count == 1) {
        local = &body->as.letrec.functions.items[0];
        result = body->as.letrec.body;
    }
    if (!local || result->kind != TERM_LOCAL || result->as.name.var != local->var) {
        diag_error(resolver->program->diags, edit->span,
                   "the body of `%s` is not of the form `let g = e in g`",
                   coq_name_text(arena, definition->name));
        return;
    }
    const TypeVars variables = function_variables(arena, local);
    function->body = term_copy(arena, term_fun(arena, binders_explicit(arena, local->binders), local->body));
    term_retype(arena, function->body, variables, name_type_arguments(arena, result, variables));
    Promoter promoter = promoter_new(resolver);
    Var *self = var_new(arena, local->var->name);
    term_substitute(arena, function->body, local->var, term_local(arena, self));
    map_put(arena, &promoter.targets, self, definition);
    promote(&promoter.visitor, function->body);
}

static const Edit *well_founded_edit(const Resolver *resolver, const Definition *definition) {
    const Edit *edit = find_edit(resolver, definition, EDIT_TERMINATION);
    return edit && edit->termination.kind == TERMINATION_ANNOTATED &&
                   edit->termination.decrease.kind != DECREASE_STRUCT
               ? edit
               : NULL;
}

bool sentence_has_edits(Resolver *resolver, const Definition *definition, bool recursive) {
    return find_edit(resolver, definition, EDIT_EQUATIONS) ||
           (recursive && well_founded_edit(resolver, definition));
}

void sentence_follow_edits(Resolver *resolver, Definition *definition, bool recursive) {
    Arena *arena = resolver->arena;
    Function *function = definition_function(definition);
    const Edit *equations = find_edit(resolver, definition, EDIT_EQUATIONS);
    const Edit *edit = recursive ? find_edit(resolver, definition, EDIT_TERMINATION) : NULL;
    if (!function) {
        return;
    }
    if (edit && edit->termination.kind != TERMINATION_ANNOTATED) {
        diag_error(resolver->program->diags, edit->span,
                   "`%s` has an `equations` edit, so it cannot be deferred or corecursive",
                   coq_name_text(arena, definition->name));
        return;
    }
    const Function closed = function_gather(arena, function);
    *function = function_open(arena, resolver->program->names, &closed, false);
    if (edit) {
        const Decrease *decrease = &edit->termination.decrease;
        function->decrease = (Decrease){decrease->kind, term_copy(arena, decrease->subject),
                                        term_copy(arena, decrease->relation)};
        const int32_t position = function_decreasing(function);
        if (position >= 0) {
            function->decrease.subject =
                term_local(arena, binders_explicit(arena, function->binders).items[position].var);
        }
    }
    definition->sentence->kind = equations ? SENTENCE_EQUATIONS : SENTENCE_FIXPOINT;
    definition->sentence->program = !equations;
}

static void join_definition(Arena *arena, Definition *first, Definition *other) {
    const Sentence *sentence = other->sentence;
    first->sentence->program |= sentence->program;
    if (sentence->locality != LOCALITY_LOCAL) {
        first->sentence->locality = sentence->locality;
    }
    first->hidden &= other->hidden;
    vec_push(arena, &first->paragraph.defines, other->name);
    vec_append(arena, &first->paragraph.after, other->paragraph.after);
    other->sentence = NULL;
}

void sentence_make_fixpoint(Resolver *resolver, Definitions definitions, const Term *fix, bool joint) {
    Arena *arena = resolver->arena;
    Sentence *sentence = definitions.items[0]->sentence;
    Functions functions = fix->as.fix.functions;
    Promoter promoter = promoter_new(resolver);
    for (uint32_t i = 0; i < functions.count; i++) {
        map_put(resolver->notes, &promoter.targets, functions.items[i].var, definitions.items[i]);
    }
    for (uint32_t i = 0; i < functions.count; i++) {
        Function *function = &functions.items[i];
        promote(&promoter.visitor, function->body);
        function->var = NULL;
        function->name = definitions.items[i]->name;
        if (i > 0) {
            join_definition(arena, definitions.items[0], definitions.items[i]);
        }
    }
    if (!joint) {
        Binders binders = sentence->functions.items[0].binders;
        binders = VEC_SLICE(binders, 0, binders.count);
        vec_append(arena, &binders, functions.items[0].binders);
        functions.items[0].binders = binders;
    }
    sentence->kind = fix->as.fix.corecursive ? SENTENCE_COFIXPOINT : SENTENCE_FIXPOINT;
    sentence->functions = functions;
}

typedef struct {
    TermVisitor visitor;
    Arena *arena;
    bool sumbool;
    bool has_holes;
} Finisher;

/* Coq takes the first argument that works, and in a block tries every combination. For a `fix` it does so
 * before it has found instances, when `n + 1` could still be anything, so it must be told of any but the
 * first. */
static void settle_annotations(Arena *arena, Functions block, bool is_sentence) {
    EACH (function, block) {
        if (function->decrease.kind != DECREASE_GUESS || !function->decrease.subject) {
            continue;
        }
        const bool is_first = function->binders.items[0].var == function->decrease.subject->as.name.var;
        const bool has_choice = binders_explicit(arena, function->binders).count > 1;
        if ((block.count > 1 && has_choice) || (!is_sentence && !is_first)) {
            function->decrease.kind = DECREASE_STRUCT;
        } else {
            function->decrease.subject = NULL;
        }
    }
}

static void finish_term(TermVisitor *visitor, Term *term) {
    Finisher *finisher = (Finisher *)visitor;
    if (term->kind == TERM_FIX) {
        settle_annotations(finisher->arena, term->as.fix.functions, false);
    } else if (term->kind == TERM_IF && term->as.branch.style == IF_BOOL && finisher->sumbool) {
        term->as.branch.style = IF_SUMBOOL;
    }
    finisher->has_holes |= term->kind == TERM_HOLE;
    term_visit_children(visitor, term);
}

void sentence_finish(Resolver *resolver, Definition *definition) {
    Sentence *sentence = definition->sentence;
    if (!sentence || definition->from_edit) {
        return;
    }
    const bool is_fixpoint = sentence->kind == SENTENCE_FIXPOINT;
    const bool is_function =
        is_fixpoint || sentence->kind == SENTENCE_EQUATIONS || definition_function(definition);
    const Edit *obligations = is_function || sentence->kind == SENTENCE_INSTANCE
                                  ? find_edit(resolver, definition, EDIT_OBLIGATIONS)
                                  : NULL;
    Finisher finisher = {.visitor = {finish_term},
                         .arena = resolver->notes,
                         .sumbool =
                             is_function && (sentence->program || obligations ||
                                             sentence->functions.items[0].decrease.kind >= DECREASE_MEASURE)};
    if (is_fixpoint) {
        settle_annotations(resolver->notes, sentence->functions, true);
    }
    sentence_visit(&finisher.visitor, sentence);
    /* `Program` rewrites matches, which can upset the guard: a structural `Fixpoint` has it only if it must.
     */
    if (obligations && (!is_fixpoint || sentence->program || finisher.has_holes)) {
        sentence->program = sentence->kind != SENTENCE_EQUATIONS;
        sentence->obligations = obligations->text;
    }
}
