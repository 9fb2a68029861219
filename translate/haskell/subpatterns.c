#include "translate/haskell/subpatterns.h"

Pats pat_children(Arena *arena, const Pat *pat) {
    Pats children = {0};
    switch (pat->kind) {
    case PAT_CON:
        return pat->as.con.arguments;
    case PAT_TUPLE:
    case PAT_LIST:
        return pat->as.items;
    case PAT_AS:
        return VEC_OF(arena, Pats, pat->as.as.pat);
    case PAT_LAZY:
    case PAT_BANG:
        return VEC_OF(arena, Pats, pat->as.inner);
    case PAT_VIEW:
        return VEC_OF(arena, Pats, pat->as.view.pat);
    case PAT_TYPED:
        return VEC_OF(arena, Pats, pat->as.typed.pat);
    case PAT_RECORD:
        EACH (field, pat->as.record.fields) {
            vec_push(arena, &children, field->pat);
        }
        return children;
    case PAT_OPERATORS:
        return pat->as.operators.operands;
    case PAT_WILD:
    case PAT_VAR:
    case PAT_LITERAL:
    case PAT_UNSUPPORTED:
        return children;
    }
    UNREACHABLE();
}
