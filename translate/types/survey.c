#include "translate/types/survey.h"

typedef struct Binders {
    TypeVars vars;
    const struct Binders *outer;
} Binders;

typedef struct {
    Arena *arena;
    Types *metas;
    Survey survey;
} Surveyor;

static const char *opaque_leaf(const Type *leaf) {
    if (leaf->kind == TYPE_UNKNOWN) {
        return leaf->as.unknown ? leaf->as.unknown : "an unknown type";
    }
    if (leaf->kind == TYPE_CON && leaf->as.con->kind == ENTITY_MISSING_TYPE) {
        return "a type from a missing module";
    }
    return leaf->kind == TYPE_CON && leaf->as.con->kind == ENTITY_FAMILY ? "a type family" : NULL;
}

static bool is_bound(const Binders *binders, const TypeVar *var) {
    for (; binders; binders = binders->outer) {
        if (type_vars_index(binders->vars, var) >= 0) {
            return true;
        }
    }
    return false;
}

static void walk(Surveyor *surveyor, const Binders *binders, Type *type) {
    Survey *survey = &surveyor->survey;
    if (++survey->size > TYPE_SIZE_LIMIT) {
        survey->too_large = true;
        return;
    }
    type = type_resolve(type);
    switch (type->kind) {
    case TYPE_VAR:
        if (type->as.var->level > survey->var_level && !is_bound(binders, type->as.var)) {
            survey->var_level = type->as.var->level;
        }
        return;
    case TYPE_CON:
    case TYPE_UNKNOWN:
        survey->opaque = survey->opaque ? survey->opaque : opaque_leaf(type);
        return;
    case TYPE_APP:
        walk(surveyor, binders, type->as.app.function);
        walk(surveyor, binders, type->as.app.argument);
        return;
    case TYPE_SYNONYM:
        EACH (argument, type->as.synonym.arguments) {
            walk(surveyor, binders, *argument);
        }
        walk(surveyor, binders, type->as.synonym.expansion);
        return;
    case TYPE_FORALL: {
        const Binders inner = {type->as.forall.vars, binders};
        EACH (constraint, type->as.forall.context) {
            walk(surveyor, &inner, *constraint);
        }
        walk(surveyor, &inner, type->as.forall.body);
        return;
    }
    case TYPE_META:
        survey->has_metas = true;
        if (surveyor->metas) {
            vec_push(surveyor->arena, surveyor->metas, type);
        }
        return;
    }
}

Survey survey_type(Checker *checker, Type *type, Types *metas) {
    Surveyor surveyor = {.arena = checker->arena, .metas = metas};
    walk(&surveyor, NULL, type);
    return surveyor.survey;
}

Survey survey_to_scratch(Checker *checker, Type *type) {
    checker->found.count = 0;
    return survey_type(checker, type, &checker->found);
}

const char *survey_opaque_head(Type *type) {
    return opaque_leaf(type_spine(NULL, type, NULL));
}

bool survey_is_family(Type *type) {
    const Entity *head = type_head(type);
    return head && head->kind == ENTITY_FAMILY;
}

void survey_taint(Checker *checker, Type *type, const char *why) {
    survey_to_scratch(checker, type);
    EACH (meta, checker->found) {
        if (!(*meta)->as.meta.taint) {
            (*meta)->as.meta.taint = why;
        }
    }
}

void survey_forget_tainted(Checker *checker, Type *type) {
    survey_to_scratch(checker, type);
    EACH (meta, checker->found) {
        if ((*meta)->as.meta.taint && !(*meta)->as.meta.link) {
            (*meta)->as.meta.link = type_unknown(checker->arena, (*meta)->as.meta.taint);
            checker->progress++;
        }
    }
}

void survey_guess(Checker *checker, Type *meta, Type *solution) {
    meta->as.meta.guessed = true;
    meta->as.meta.link = solution;
    checker->progress++;
}
