#include "translate/haskell/parse_binding.h"

#include "translate/haskell/limits.h"
#include "translate/haskell/parse_control.h"
#include "translate/haskell/parse_expr.h"
#include "translate/haskell/parse_pattern.h"
#include "translate/haskell/parse_type.h"
#include "translate/haskell/subpatterns.h"

enum { DEFAULT_PRECEDENCE = 9 };

void parse_add_clause(Parser *parser, Clauses *clauses, Clause clause) {
    if (clauses->count > 0 && clauses->items[0].pats.count != clause.pats.count) {
        parser_fail(parser, clause.span, "wrong number of patterns: expected %u, as on line %u, found %u",
                    clauses->items[0].pats.count, clauses->items[0].span.line, clause.pats.count);
    }
    vec_push(parser->arena, clauses, clause);
    parser_check_length(parser, clauses->count);
}

Signatures parse_signatures(Parser *parser, Ref first, TokenKind kind) {
    Signatures signatures = {0};
    vec_push(parser->arena, &signatures, (Signature){.name = first});
    while (parser_accept(parser, TOKEN_COMMA)) {
        vec_push(parser->arena, &signatures, (Signature){.name = parser_expect_name(parser, kind, "a name")});
    }
    parser_expect(parser, TOKEN_COLONS, "`::`");
    TypeExpr *type = parse_type(parser);
    EACH (signature, signatures) {
        parser_require_unqualified(parser, signature->name);
        signature->type = signature == signatures.items ? type : parse_copy_type(parser, type);
    }
    return signatures;
}

static void parse_fixity(Parser *parser, Block *block) {
    const TokenKind keyword = parser_advance(parser)->kind;
    Fixity fixity = {ASSOCIATE_NONE, DEFAULT_PRECEDENCE};
    if (keyword != TOKEN_INFIX) {
        fixity.associativity = keyword == TOKEN_INFIXL ? ASSOCIATE_LEFT : ASSOCIATE_RIGHT;
    }
    if (parser_peek(parser) == TOKEN_LITERAL && parser_peek_ahead(parser, 1) == TOKEN_ARROW) {
        /* GHC's own libraries document the built-in arrow with `infixr -1 ->`. */
        parser_advance(parser);
        parser_advance(parser);
        return;
    }
    if (parser_peek(parser) == TOKEN_LITERAL) {
        const Literal *literal = parser_token(parser)->literal;
        if (literal->kind != LITERAL_INTEGER || literal->negative || literal->digits[1]) {
            parser_fail_expecting(parser, "a precedence from 0 to 9");
        }
        fixity.precedence = (uint8_t)(literal->digits[0] - '0');
        parser_advance(parser);
    }
    if (!parser_accept(parser, TOKEN_TYPE)) {
        parser_accept(parser, TOKEN_DATA);
    }
    do {
        bool is_constructor = false;
        vec_push(parser->arena, &block->fixities,
                 (FixityDecl){parser_expect_operator(parser, &is_constructor), fixity});
    } while (parser_accept(parser, TOKEN_COMMA));
}

/* Whether `expr` names what an equation defines: `synonym` if there is one, else any variable. */
static bool is_definiendum(const Expr *expr, Name synonym) {
    return synonym ? expr->kind == EXPR_CON && expr->as.name.ref.name == synonym : expr->kind == EXPR_VAR;
}

static const Expr *split_infix_side(Parser *parser, const Expr *chain, Name synonym, Pats *pats) {
    const uint32_t count = chain->as.operators.count;
    for (uint32_t i = 1; i < count; i++) {
        if (is_definiendum(chain->as.operators.items[i].op, synonym)) {
            vec_push(parser->arena, pats,
                     parse_match(parser, parse_pattern_from_operands(parser, chain, 0, i)));
            vec_push(parser->arena, pats,
                     parse_match(parser, parse_pattern_from_operands(parser, chain, i, count)));
            return chain->as.operators.items[i].op;
        }
    }
    return NULL;
}

/* side: f pattern... | pattern `f` pattern | (side) pattern...
 * Returns the function's name and appends its patterns; or NULL, with nothing done, for a pattern binding. */
static const Expr *split_left_side(Parser *parser, const Expr *side, Name synonym, Pats *pats) {
    VEC(const Expr *) spine = {0};
    while (side->kind == EXPR_APP || side->kind == EXPR_TYPE_APP ||
           (side->kind == EXPR_PARENS && spine.count > 0)) {
        if (side->kind == EXPR_PARENS) {
            side = side->as.inner;
        } else {
            vec_push(parser->arena, &spine, side);
            side = side->kind == EXPR_APP ? side->as.app.function : side->as.type_app.function;
        }
    }
    const Expr *name = side->kind == EXPR_OPERATORS ? split_infix_side(parser, side, synonym, pats) : side;
    if (!name || !is_definiendum(name, synonym)) {
        return NULL;
    }
    EACH_REVERSED (step, spine) {
        if ((*step)->kind == EXPR_APP) {
            vec_push(parser->arena, pats,
                     parse_match(parser, parse_pattern_from(parser, (*step)->as.app.argument)));
        } else {
            parse_type_abstraction(parser, (*step)->as.type_app.type);
        }
    }
    return name;
}

/* Ends a top-level equation or method: see parser_hide_binders. */
static void settle_clause(Parser *parser, Clause *clause) {
    parse_check_patterns_claimed(parser);
    if (!parser->hidden_binder) {
        return;
    }
    const uint32_t arity = clause->pats.count;
    *clause = (Clause){.span = clause->span};
    for (uint32_t i = 0; i < arity; i++) {
        vec_push(parser->arena, &clause->pats,
                 NEW(parser->arena, Pat, .kind = PAT_WILD, .span = clause->span));
    }
    Expr *body = parse_new_unsupported(parser, parser->hidden_binder_span, parser->hidden_binder);
    vec_push(parser->arena, &clause->bodies, (Guarded){.body = body});
    parser->hidden_binder = NULL;
}

void parse_end_binding(Parser *parser, Values *values) {
    Binding *binding = values->open;
    values->open = NULL;
    if (!binding || values->kind == VALUES_LOCAL) {
        return;
    }
    const int length = (int)(values->end - values->start);
    if (values->braced) {
        /* Without its braces, the text would be subject to a layout that it was not written for. */
        binding->excerpt.text =
            bytes_of(arena_format(parser->context->arena, "{%.*s}", length, values->start));
        binding->excerpt.column--;
    } else {
        binding->excerpt.text = (Bytes){values->start, (size_t)length};
    }
}

static Binding *start_binding(Parser *parser, Values *values, const Token *first) {
    parse_end_binding(parser, values);
    Binding *binding = NEW(parser->arena, Binding, .span = first->span, .excerpt.column = first->indent);
    vec_push(parser->arena, &values->block->bindings, binding);
    values->open = binding;
    values->start = first->start;
    return binding;
}

static uint32_t count_variables(Arena *arena, const Pat *pat) {
    uint32_t count = pat->kind == PAT_VAR || pat->kind == PAT_AS;
    Pats children = pat_children(arena, pat);
    EACH (child, children) {
        count += count_variables(arena, *child);
    }
    return count;
}

static void set_pattern(Parser *parser, Binding *binding, Pat *pat) {
    const Pat *inner = pat;
    while (inner->kind == PAT_BANG || inner->kind == PAT_LAZY) {
        inner = inner->as.inner;
    }
    if (inner->kind == PAT_VAR) {
        binding->name = inner->as.var;
    } else {
        parser_check_width(parser, pat->span, count_variables(parser->arena, pat), LIMIT_BOUND_VARIABLES,
                           "variables in a pattern binding");
        binding->pat = pat;
    }
}

static void parse_equation(Parser *parser, Values *values, const Token *first, Expr *side, Name synonym) {
    if (parser_peek(parser) != TOKEN_EQUALS && parser_peek(parser) != TOKEN_BAR) {
        parser_fail_expecting(parser, side->kind == EXPR_VAR ? "`=` or `::`" : "`=` or a guard");
    }
    Clause clause = {.span = first->span};
    const Expr *name = split_left_side(parser, side, synonym, &clause.pats);
    Binding *binding = values->open;
    if (name) {
        parser_require_unqualified(parser, name->as.name.ref);
        if (!binding || binding->name.name != name->as.name.ref.name ||
            binding->clauses.items[0].pats.count == 0) {
            binding = start_binding(parser, values, first);
            binding->name = name->as.name.ref;
        }
    } else if (synonym) {
        parser_fail(parser, first->span, "expected an equation for `%s`", synonym->text);
    } else {
        binding = start_binding(parser, values, first);
        set_pattern(parser, binding, parse_pattern_from(parser, side));
    }
    parse_right_side(parser, &clause, TOKEN_EQUALS);
    if (values->kind != VALUES_LOCAL) {
        settle_clause(parser, &clause);
    }
    parse_add_clause(parser, &binding->clauses, clause);
    values->end = parser->previous.end;
}

/* After `side ::`. A pattern with a type may still be bound. */
static void parse_typed_item(Parser *parser, Values *values, const Token *first, Expr *side) {
    Expr *typed = parse_new_expr(parser, EXPR_TYPED, side->span);
    typed->as.typed.expr = side;
    if (side->kind != EXPR_VAR) {
        parser_expect(parser, TOKEN_COLONS, "`=` or a guard");
        typed->as.typed.type = parse_type(parser);
    } else {
        parser->named_wildcards =
            values->kind != VALUES_METHODS && parser_has(parser, EXTENSION_NAMED_WILDCARDS);
        const Signatures signatures = parse_signatures(parser, side->as.name.ref, TOKEN_VARIABLE);
        parser->named_wildcards = false;
        if (signatures.count > 1 ||
            (parser_peek(parser) != TOKEN_EQUALS && parser_peek(parser) != TOKEN_BAR)) {
            parse_end_binding(parser, values);
            vec_append(parser->arena, &values->block->signatures, signatures);
            return;
        }
        typed->as.typed.type = signatures.items[0].type;
    }
    parse_equation(parser, values, first, typed, NULL);
}

static bool is_bare_splice(const Parser *parser, const Values *values, const Token *first) {
    return values->kind == VALUES_TOP_LEVEL &&
           (parser_has(parser, EXTENSION_TEMPLATE_HASKELL) || first->kind == TOKEN_QUASI_QUOTE) &&
           parser_peek(parser) != TOKEN_EQUALS && parser_peek(parser) != TOKEN_BAR;
}

static void add_annotation(Parser *parser, const Values *values, const Token *pragma) {
    if (values->kind == VALUES_LOCAL) {
        parser_fail(parser, pragma->span, "a local definition cannot have a `FACT` pragma");
    }
    const char *start = strstr(pragma->start, "FACT") + strlen("FACT");
    const char *end = pragma->end - strlen("#-}");
    vec_push(parser->arena, &values->block->annotations,
             (Annotation){pragma->span, {start, end > start ? (size_t)(end - start) : 0}});
}

bool parse_value_item(Parser *parser, Values *values) {
    const Token first = *parser_token(parser);
    if (parser_accept(parser, TOKEN_PRAGMA)) {
        if (name_is(first.name, "FACT")) {
            add_annotation(parser, values, &first);
        }
        return true;
    }
    if (first.kind == TOKEN_INFIX || first.kind == TOKEN_INFIXL || first.kind == TOKEN_INFIXR) {
        parse_end_binding(parser, values);
        parse_fixity(parser, values->block);
        return true;
    }
    /* A multiplicity, like a linear arrow, only restricts. */
    if (parser_accept(parser, TOKEN_PREFIX_PERCENT)) {
        parse_atomic_type(parser);
    }
    if (!parse_at_atomic_expr(parser) && first.kind != TOKEN_MINUS &&
        !is_bare_splice(parser, values, &first)) {
        parser_fail_expecting(parser, "a declaration");
    }
    Expr *side = parse_operator_expr(parser);
    if (parser_peek(parser) == TOKEN_COLONS || parser_peek(parser) == TOKEN_COMMA) {
        parse_typed_item(parser, values, &first, side);
    } else if (is_bare_splice(parser, values, &first)) {
        parse_end_binding(parser, values);
        return false;
    } else {
        parse_equation(parser, values, &first, side, NULL);
    }
    return true;
}

Block *parse_local_block(Parser *parser) {
    Values values = {.kind = VALUES_LOCAL, .block = NEW_ARRAY(parser->arena, Block, 1)};
    LayoutBlock block = layout_open(parser, BLOCK_PLAIN);
    while (layout_next(parser, &block)) {
        parse_value_item(parser, &values);
        parser_check_length(parser, values.block->bindings.count);
    }
    return values.block;
}

Binding *parse_builder(Parser *parser, Ref synonym) {
    Block equations = {0};
    LayoutBlock block = layout_open(parser, BLOCK_PLAIN);
    Values values = {.kind = VALUES_METHODS, .block = &equations, .braced = block.braced};
    while (layout_next(parser, &block)) {
        const Token first = *parser_token(parser);
        if (!parser_accept(parser, TOKEN_PRAGMA)) {
            parse_equation(parser, &values, &first, parse_operator_expr(parser), synonym.name);
        }
    }
    parse_end_binding(parser, &values);
    if (equations.bindings.count != 1) {
        parser_fail(parser, synonym.span, "expected one definition of `%s` after its `where`, found %u",
                    synonym.name->text, equations.bindings.count);
    }
    return equations.bindings.items[0];
}
