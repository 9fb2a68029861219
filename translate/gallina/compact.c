/* One walk serves both directions: each `pass_` function writes what it is given, or fills it in. The bytes
 * hold addresses, so they never leave the translation. */
#include "translate/gallina/compact.h"

typedef struct {
    Arena *arena;
    Buffer *out; /* NULL when reading. */
    const char *in;
} Compactor;

static inline void pass_bytes(Compactor *compactor, void *field, size_t size) {
    if (compactor->out) {
        buffer_add(compactor->out, field, size);
    } else {
        memcpy(field, compactor->in, size);
        compactor->in += size;
    }
}

#define PASS(compactor, field) pass_bytes(compactor, (void *)&(field), sizeof(__typeof__(field)))
#define PASS_VEC(compactor, vec) (PASS(compactor, (vec).items), PASS(compactor, (vec).count))

static void pass_term(Compactor *compactor, Term **slot);

static void pass_pattern(Compactor *compactor, Pattern **slot) {
    uint8_t tag = compactor->out && *slot ? (uint8_t)((*slot)->kind + 1) : 0;
    PASS(compactor, tag);
    if (!compactor->out) {
        *slot = tag ? NEW(compactor->arena, Pattern, .kind = (PatternKind)(tag - 1)) : NULL;
    }
    Pattern *pattern = *slot;
    if (!pattern || pattern->kind == PATTERN_WILD) {
        return;
    }
    if (pattern->kind == PATTERN_NUMBER) {
        PASS(compactor, pattern->digits);
    } else if (pattern->kind == PATTERN_CON) {
        PASS(compactor, pattern->name);
        PASS(compactor, pattern->entity);
        PASS(compactor, pattern->explicit_form);
        PASS(compactor, pattern->textual);
    } else {
        PASS(compactor, pattern->var);
    }
    if (pattern->kind == PATTERN_CON || pattern->kind == PATTERN_AS) {
        PASS_VEC(compactor, pattern->arguments);
        EACH (argument, pattern->arguments) {
            pass_pattern(compactor, argument);
        }
    }
}

static void pass_application(Compactor *compactor, Term *term) {
    Arguments *arguments = &term->as.app.arguments;
    PASS(compactor, arguments->count);
    if (!compactor->out) {
        arguments->items = NEW_ARRAY(compactor->arena, Argument, arguments->count);
    }
    pass_term(compactor, &term->as.app.head);
    EACH (argument, *arguments) {
        bool named = argument->name != NULL;
        PASS(compactor, named);
        if (named) {
            PASS(compactor, argument->name);
        }
        pass_term(compactor, &argument->value);
    }
}

static void pass_binders(Compactor *compactor, Binders binders) {
    EACH (binder, binders) {
        pass_term(compactor, &binder->type);
    }
}

static void pass_functions(Compactor *compactor, Functions functions) {
    EACH (function, functions) {
        pass_binders(compactor, function->binders);
        pass_term(compactor, &function->decrease.subject);
        pass_term(compactor, &function->decrease.relation);
        pass_term(compactor, &function->type);
        pass_term(compactor, &function->body);
    }
}

static void pass_match(Compactor *compactor, Term *term) {
    PASS_VEC(compactor, term->as.match.scrutinees);
    PASS_VEC(compactor, term->as.match.branches);
    pass_pattern(compactor, &term->as.match.in);
    EACH (scrutinee, term->as.match.scrutinees) {
        pass_term(compactor, scrutinee);
    }
    pass_term(compactor, &term->as.match.returns);
    EACH (branch, term->as.match.branches) {
        EACH (pattern, branch->patterns) {
            pass_pattern(compactor, pattern);
        }
        pass_term(compactor, &branch->body);
    }
}

static void pass_name(Compactor *compactor, Term *term) {
    if (term->kind == TERM_LOCAL) {
        PASS(compactor, term->as.name.var);
    } else {
        PASS(compactor, term->as.name.name);
    }
    PASS(compactor, term->explicit_form);
    PASS(compactor, term->textual);
    PASS(compactor, term->loaded);
}

static void pass_parts(Compactor *compactor, Term *term) {
    switch (term->kind) {
    case TERM_HOLE:
        break;
    case TERM_LOCAL:
    case TERM_GLOBAL:
        pass_name(compactor, term);
        break;
    case TERM_NUMBER:
        PASS(compactor, term->as.digits);
        break;
    case TERM_STRING:
        PASS(compactor, term->as.string);
        break;
    case TERM_TYPE:
        PASS(compactor, term->as.type);
        break;
    case TERM_APP:
        pass_application(compactor, term);
        break;
    case TERM_FUN:
    case TERM_FORALL:
        PASS_VEC(compactor, term->as.binder.binders);
        pass_binders(compactor, term->as.binder.binders);
        pass_term(compactor, &term->as.binder.body);
        break;
    case TERM_ARROW:
        pass_term(compactor, &term->as.arrow.from);
        pass_term(compactor, &term->as.arrow.to);
        break;
    case TERM_LET:
        PASS(compactor, term->as.let.definition);
        pass_functions(compactor, (Functions){term->as.let.definition, 1, 1});
        pass_term(compactor, &term->as.let.body);
        break;
    case TERM_LETREC:
        PASS_VEC(compactor, term->as.letrec.functions);
        pass_functions(compactor, term->as.letrec.functions);
        pass_term(compactor, &term->as.letrec.body);
        break;
    case TERM_FIX:
        PASS(compactor, term->as.fix);
        pass_functions(compactor, term->as.fix.functions);
        break;
    case TERM_MATCH:
        pass_match(compactor, term);
        break;
    case TERM_IF:
        PASS(compactor, term->as.branch.style);
        pass_term(compactor, &term->as.branch.condition);
        pass_term(compactor, &term->as.branch.then);
        pass_term(compactor, &term->as.branch.otherwise);
        break;
    case TERM_CAST:
        pass_term(compactor, &term->as.cast.term);
        pass_term(compactor, &term->as.cast.type);
        break;
    case TERM_SCOPE:
        PASS(compactor, term->as.scope.scope);
        pass_term(compactor, &term->as.scope.term);
        break;
    case TERM_INFIX:
        PASS(compactor, term->as.infix.symbol);
        pass_term(compactor, &term->as.infix.left);
        pass_term(compactor, &term->as.infix.right);
        break;
    case TERM_RECORD:
        PASS_VEC(compactor, term->as.record);
        EACH (field, term->as.record) {
            pass_term(compactor, &field->value);
        }
        break;
    }
}

/* The tag is 0 for no term, and else one more than its kind. */
static void pass_term(Compactor *compactor, Term **slot) {
    uint8_t tag = compactor->out && *slot ? (uint8_t)((*slot)->kind + 1) : 0;
    PASS(compactor, tag);
    if (!compactor->out) {
        *slot = tag ? NEW(compactor->arena, Term, .kind = (TermKind)(tag - 1)) : NULL;
    }
    if (*slot) {
        pass_parts(compactor, *slot);
    }
}

static void pass_sentence(Compactor *compactor, const Sentence *sentence) {
    pass_functions(compactor, sentence->functions);
    EACH (inductive, sentence->inductives) {
        pass_binders(compactor, inductive->parameters);
        pass_term(compactor, &inductive->arity);
        EACH (member, inductive->members) {
            pass_binders(compactor, member->binders);
            pass_term(compactor, &member->type);
        }
    }
}

void sentence_compact(Arena *arena, Arena *scratch, Sentence *sentence) {
    if (!sentence->compact && (sentence->functions.count || sentence->inductives.count)) {
        Buffer out = {.arena = scratch};
        pass_sentence(&(Compactor){.out = &out}, sentence);
        sentence->compact = arena_copy(arena, out.data, out.size);
    }
}

void sentence_expand(Arena *arena, Sentence *sentence) {
    if (sentence->compact) {
        pass_sentence(&(Compactor){.arena = arena, .in = sentence->compact}, sentence);
    }
}
