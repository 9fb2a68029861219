#include "translate/types/scheme.h"

#include "translate/types/convert.h"
#include "translate/types/given.h"
#include "translate/types/reified.h"
#include "translate/types/survey.h"

bool scheme_is_quantified(Type *type) {
    return type_expand(type)->kind == TYPE_FORALL;
}

Type *scheme_instantiate(Checker *checker, Span span, Type *type, TypeExprs written, Types *arguments) {
    Arena *arena = checker->arena;
    const Scheme scheme = type_scheme(arena, type);
    Types metas = {scheme.vars.count ? NEW_ARRAY(arena, Type *, scheme.vars.count) : NULL, 0,
                   scheme.vars.count};
    uint32_t used = 0;
    EACH (var, scheme.vars) {
        Type *meta = checker_meta(checker, (*var)->kind);
        if (used < written.count && !(*var)->inferred) {
            const TypeExpr *argument = written.items[used++];
            if (argument->kind != TYPE_EXPR_WILD) {
                survey_guess(checker, meta, convert_argument(checker, argument, (*var)->kind));
            }
        }
        vec_push(arena, &metas, meta);
    }
    if (used < written.count && !survey_opaque_head(scheme.body)) {
        /* GHC may count variables that we do not: those of kinds. */
        checker_doubt(checker);
        checker_fail(checker, written.items[used]->span, "too many type arguments for `%s`",
                     type_show(arena, type));
    }
    EACH (constraint, scheme.context) {
        checker_want(checker, span, type_substitute(arena, *constraint, scheme.vars, metas))->origin = type;
    }
    reified_note_use(checker, scheme, metas);
    if (arguments) {
        vec_join(arena, arguments, metas);
    }
    return type_substitute(arena, scheme.body, scheme.vars, metas);
}

Type *scheme_assume(Checker *checker, Type *type) {
    const Scheme scheme = type_scheme(checker->arena, type);
    const Assumptions *scope = checker_enter(checker);
    EACH (var, scheme.vars) {
        (*var)->level = scope->level;
    }
    EACH (constraint, scheme.context) {
        given_assume(checker, *constraint);
    }
    return scheme.body;
}
