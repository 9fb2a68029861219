#include "translate/lower/statements.h"

#include "translate/lower/block.h"
#include "translate/lower/expression.h"
#include "translate/lower/literal.h"
#include "translate/lower/pattern.h"

typedef struct {
    Lowerer *lowerer;
    Stmts stmts;
    Expr *head; /* Of a comprehension; NULL in `do`. */
    Type *type; /* Of the whole. */
    Type *monad;
    Type *result; /* What it yields. */
} Sequence;

static Term *lower_from(const Sequence *sequence, uint32_t index);

static Term *lower_method(const Sequence *sequence, Known method, const Stmt *stmt, Term *left, Term *right) {
    Lowerer *lowerer = sequence->lowerer;
    Types types = VEC_OF(lowerer->arena, Types, sequence->monad,
                         lower_last_argument(lowerer, stmt->expr->type, NULL), sequence->result);
    Term *partial = lower_apply(lowerer, lower_known(lowerer, method, types, stmt->span), left);
    return lower_apply(lowerer, partial, right);
}

static Term *lower_bind_operator(const Sequence *sequence, const Stmt *stmt, Term *source,
                                 Term *continuation) {
    Lowerer *lowerer = sequence->lowerer;
    if (!sequence->head) {
        return lower_method(sequence, KNOWN_BIND, stmt, source, continuation);
    }
    return term_apply(lowerer->arena, program_constant(lowerer->program, "Coq.Lists.List.flat_map"),
                      VEC_OF(lowerer->arena, Terms, continuation, source));
}

static Term *lower_mismatch(const Sequence *sequence, const Stmt *stmt) {
    Lowerer *lowerer = sequence->lowerer;
    if (sequence->head) {
        return lower_nil(lowerer, sequence->result);
    }
    Term *fail = lower_known(lowerer, KNOWN_FAIL,
                             VEC_OF(lowerer->arena, Types, sequence->monad, sequence->result), stmt->span);
    return term_app(lowerer->arena, fail, literal_message(lowerer, "Pattern match failure in do expression"));
}

/* `let cont arg := match arg with p => rest | _ => mismatch end in source >>= cont` */
static Term *lower_pattern_generator(const Sequence *sequence, uint32_t index) {
    Lowerer *lowerer = sequence->lowerer;
    Arena *arena = lowerer->arena;
    const Stmt *stmt = sequence->stmts.items[index];
    const Refined *outer = lowerer->refined;
    Type *element = lower_type(lowerer, stmt->pat->type);
    Var *argument = var_new(arena, NULL);
    Steps steps = {0};
    bool reachable = pattern_match(lowerer, term_local(arena, argument), stmt->pat, &steps);
    const Refined *inner = lowerer->refined;
    lowerer->refined = outer;
    Term *source = expression_lower(lowerer, stmt->expr);
    Var *continuation = lower_fresh(lowerer, "cont", type_function(lowerer->world, element, sequence->type));
    *argument = *lower_fresh(lowerer, "arg", element);
    Failure failure = {.name = lower_mismatch(sequence, stmt), .type = sequence->type};
    lowerer->refined = inner;
    Term *body =
        reachable ? steps_wrap(lowerer, steps, lower_from(sequence, index + 1), &failure) : failure.name;
    lowerer->refined = outer;
    Term *term = term_let(arena, continuation, body,
                          lower_bind_operator(sequence, stmt, source, term_local(arena, continuation)));
    term->as.let.definition->binders = VEC_OF(arena, Binders, lower_binder(lowerer, argument, true));
    return term;
}

static Term *lower_generator(const Sequence *sequence, uint32_t index) {
    Lowerer *lowerer = sequence->lowerer;
    const Stmt *stmt = sequence->stmts.items[index];
    Entity *variable = pattern_variable(stmt->pat);
    if (!variable) {
        return lower_pattern_generator(sequence, index);
    }
    Term *source = expression_lower(lowerer, stmt->expr);
    Var *var = lower_bind(lowerer, variable);
    return lower_bind_operator(sequence, stmt, source,
                               lower_lambda(lowerer, var, lower_from(sequence, index + 1)));
}

static Term *lower_from(const Sequence *sequence, uint32_t index) {
    Lowerer *lowerer = sequence->lowerer;
    if (index == sequence->stmts.count) {
        return sequence->head
                   ? lower_cons(lowerer, sequence->result, expression_lower(lowerer, sequence->head),
                                lower_nil(lowerer, sequence->result))
                   : lower_unsupported(lowerer, (Span){0}, "a `do` block that ends with a binding");
    }
    const Stmt *stmt = sequence->stmts.items[index];
    if (stmt->kind == STMT_BIND) {
        return lower_generator(sequence, index);
    }
    if (stmt->kind == STMT_LET) {
        Steps steps = {0};
        block_lower(lowerer, stmt->block, &steps);
        return steps_wrap(lowerer, steps, lower_from(sequence, index + 1), NULL);
    }
    Term *term = expression_lower(lowerer, stmt->expr);
    if (sequence->head) {
        return expression_if(lowerer, term, lower_from(sequence, index + 1),
                             lower_nil(lowerer, sequence->result));
    }
    return index + 1 == sequence->stmts.count
               ? term
               : lower_method(sequence, KNOWN_THEN, stmt, term, lower_from(sequence, index + 1));
}

static Term *lower_sequence(Lowerer *lowerer, const Expr *expr, Stmts stmts, Expr *head) {
    Sequence sequence = {
        .lowerer = lowerer, .stmts = stmts, .head = head, .type = lower_type(lowerer, expr->type)};
    sequence.result = lower_last_argument(lowerer, expr->type, &sequence.monad);
    return lower_from(&sequence, 0);
}

Term *statements_lower_do(Lowerer *lowerer, const Expr *expr) {
    return lower_sequence(lowerer, expr, expr->as.stmts, NULL);
}

Term *statements_lower_comprehension(Lowerer *lowerer, const Expr *expr) {
    return lower_sequence(lowerer, expr, expr->as.comprehension.stmts, expr->as.comprehension.head);
}
