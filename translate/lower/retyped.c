#include "translate/lower/retyped.h"

#include "translate/gallina/term.h"

typedef struct {
    TermVisitor visitor;
    Program *program;
    bool found;
    bool edited; /* It mentions what an edit has renamed or defined. */
} RetypedScan;

static bool has_retyped_type(Program *program, Entity *entity);

static bool is_redirected(Program *program, Entity *entity) {
    return entity->coq.name.base &&
           !coq_name_equal(program_name(program, entity, (CoqName){0}), entity->coq.name);
}

static bool mentions_retyped(Program *program, Type *type) {
    if (!type) {
        return false;
    }
    type = type_resolve(type);
    if (type->kind == TYPE_CON) {
        return is_redirected(program, type->as.con);
    }
    if (type->kind == TYPE_APP) {
        return mentions_retyped(program, type->as.app.function) ||
               mentions_retyped(program, type->as.app.argument);
    }
    if (type->kind == TYPE_FORALL) {
        return mentions_retyped(program, type->as.forall.body);
    }
    if (type->kind != TYPE_SYNONYM) {
        return false;
    }
    EACH (argument, type->as.synonym.arguments) {
        if (mentions_retyped(program, *argument)) {
            return true;
        }
    }
    return has_retyped_type(program, type->as.synonym.entity);
}

static bool has_retyped_type(Program *program, Entity *entity) {
    if (entity->memo.retyped == MEMO_UNSET) {
        entity->memo.retyped = MEMO_FALSE;
        bool retyped = entity->kind == ENTITY_SYNONYM
                           ? entity->coq.custom || is_redirected(program, entity) ||
                                 mentions_retyped(program, entity->as.synonym.expansion)
                           : is_redirected(program, entity) || mentions_retyped(program, entity->type);
        entity->memo.retyped = retyped ? MEMO_TRUE : MEMO_FALSE;
    }
    return entity->memo.retyped == MEMO_TRUE;
}

static void note_entity(RetypedScan *scan, Entity *entity) {
    bool renamed = false;
    if (entity_is_missing(entity)) {
        program_rename(scan->program, entity, (CoqName){0}, &renamed);
    }
    scan->found |= has_retyped_type(scan->program, entity);
    scan->edited |= renamed || (entity->coq.custom && entity->coq.presence != COQ_UNAVAILABLE);
}

static void search_pattern(RetypedScan *scan, const Pattern *pattern) {
    if (pattern->entity) {
        note_entity(scan, pattern->entity);
    }
    EACH (argument, pattern->arguments) {
        search_pattern(scan, *argument);
    }
}

static void search_term(TermVisitor *visitor, Term *term) {
    RetypedScan *scan = (RetypedScan *)visitor;
    if (term->kind == TERM_GLOBAL && term->as.name.entity) {
        note_entity(scan, term->as.name.entity);
    } else if (term->kind == TERM_MATCH) {
        EACH (branch, term->as.match.branches) {
            EACH (pattern, branch->patterns) {
                search_pattern(scan, *pattern);
            }
        }
    }
    if (!scan->found) {
        term_visit_children(visitor, term);
    }
}

/* Coq cannot infer a polymorphic type, so those stay. */
static void forget_binder_types(Binders binders) {
    EACH (binder, binders) {
        bool inferred = binder->kind == BINDER_EXPLICIT && binder->var && !binder->type_var && binder->type &&
                        binder->type->kind == TERM_TYPE;
        if (inferred && type_expand(binder->type->as.type)->kind != TYPE_FORALL) {
            binder->type = NULL;
        }
    }
}

static void forget_local_type(Function *local) {
    forget_binder_types(local->binders);
    if (local->inferred && !local->binders.count && local->type && local->type->kind == TERM_TYPE) {
        local->type = NULL;
    }
}

static void forget_types(TermVisitor *visitor, Term *term) {
    if (term->kind == TERM_FUN) {
        forget_binder_types(term->as.binder.binders);
    } else if (term->kind == TERM_LET) {
        forget_local_type(term->as.let.definition);
    }
    term_visit_children(visitor, term);
}

void retyped_check(Program *program, Definition *definition, bool rewritten) {
    if (program->input->in_base) {
        return;
    }
    RetypedScan scan = {
        {search_term}, program, rewritten || has_retyped_type(program, definition->entity), false};
    Term *body = definition->sentence->functions.items[0].body;
    search_term(&scan.visitor, body);
    definition->edited |= scan.found || scan.edited;
    if (scan.found) {
        definition->retyped = true;
        forget_types(&(TermVisitor){forget_types}, body);
    }
}
