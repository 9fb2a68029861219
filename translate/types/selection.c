#include "translate/types/selection.h"

#include "translate/types/expression.h"
#include "translate/types/unify.h"

static Entity *choose_field(Checker *checker, Entities candidates, Type *record) {
    if (candidates.count == 1 && type_spine(checker->arena, record, NULL)->kind == TYPE_META) {
        checker_doubt(checker); /* GHC would wait, and might come to find an instance of HasField. */
        return candidates.items[0];
    }
    EACH (field, candidates) {
        if ((*field)->parent == type_head(record)) {
            return *field;
        }
    }
    return NULL;
}

void selection_check(Checker *checker, const Expr *expr, Type *type) {
    Expr *selector = expr->as.selection.selector;
    Ref *field = &selector->as.name.ref;
    Type *record = expression_infer(checker, expr->as.selection.record);
    field->entity = choose_field(checker, expr->as.selection.candidates, record);
    if (field->entity) {
        expression_check(checker, selector, checker_function(checker, record, type));
        return;
    }
    const char *why = arena_format(checker->arena, "`.%s` on a value that is not known to have that field",
                                   field->name->text);
    unify(checker, expr->span, type, checker_give_up(checker, why));
}
