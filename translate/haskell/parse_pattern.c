#include "translate/haskell/parse_pattern.h"

#include "translate/haskell/parse_expr.h"

Expr *parse_pattern_only(Parser *parser, Pat *pat, const char *what) {
    Expr *expr = parse_new_unsupported(parser, pat->span, "a typed hole");
    PatternOnly *only = NEW(parser->arena, PatternOnly, .pat = pat, .what = what);
    map_put(parser->arena, &parser->pattern_of, expr, only);
    if (what) {
        vec_push(parser->arena, &parser->patterns_met, only);
    }
    return expr;
}

void parse_claim_patterns_since(Parser *parser, uint32_t first) {
    parser->patterns_met.count = first;
}

void parse_check_patterns_claimed(Parser *parser) {
    EACH (only, parser->patterns_met) {
        if (!(*only)->claimed) {
            parser_fail(parser, (*only)->pat->span, "expected an expression, found %s", (*only)->what);
        }
    }
    parser->patterns_met.count = 0;
}

static Pat *new_pat(Parser *parser, PatKind kind, Span span) {
    Pat *pat = arena_alloc(parser->arena, sizeof *pat);
    pat->kind = kind;
    pat->span = span;
    return pat;
}

static void recycle(Parser *parser, Expr *expr) {
    expr->as.inner = parser->spare;
    parser->spare = expr;
}

static Pat *unsupported(Parser *parser, Span span, const char *feature) {
    Pat *pat = new_pat(parser, PAT_UNSUPPORTED, span);
    pat->as.unsupported = feature;
    parser_hide_binders(parser, span, feature);
    return pat;
}

void parse_type_abstraction(Parser *parser, const TypeExpr *type) {
    parser_hide_binders(parser, type->span, "a type abstraction");
}

/* `pat -> [()]` if it is a choice, else `pat -> []`. */
static Clause verdict(Parser *parser, Pat *pat, bool is_choice) {
    Clause clause = {.span = pat->span, .pats = VEC_OF(parser->arena, Pats, pat)};
    Expr *body = parse_new_expr(parser, EXPR_LIST, pat->span);
    if (is_choice) {
        vec_push(parser->arena, &body->as.items, parse_new_expr(parser, EXPR_TUPLE, pat->span));
    }
    vec_push(parser->arena, &clause.bodies, (Guarded){.body = body});
    return clause;
}

Pat *parse_new_or_pattern(Parser *parser, Pats choices) {
    const Span span = choices.items[0]->span;
    Pat *view = new_pat(parser, PAT_VIEW, span);
    Expr *test = view->as.view.function = parse_new_expr(parser, EXPR_LAMBDA, span);
    EACH (choice, choices) {
        vec_push(parser->arena, &test->as.clauses, verdict(parser, *choice, true));
    }
    vec_push(parser->arena, &test->as.clauses, verdict(parser, new_pat(parser, PAT_WILD, span), false));
    view->as.view.pat = new_pat(parser, PAT_LIST, span);
    vec_push(parser->arena, &view->as.view.pat->as.items, new_pat(parser, PAT_WILD, span));
    parser->depth += choices.count;
    return view;
}

static _Noreturn void refuse(Parser *parser, Span span, const char *found) {
    parser_fail(parser, span, "expected a pattern, found %s", found);
}

static Pat *from_negation(Parser *parser, Span minus, const Expr *operand) {
    if (operand->kind != EXPR_LITERAL || !operand->as.literal.digits || operand->as.literal.negative) {
        refuse(parser, minus, "the negation of something other than a number");
    }
    Pat *pat = new_pat(parser, PAT_LITERAL, minus);
    pat->as.literal = operand->as.literal;
    pat->as.literal.negative = pat->as.literal.negated = true;
    return pat;
}

static Pat *from_operand(Parser *parser, const Operand *operand) {
    return operand->negated ? from_negation(parser, operand->minus, operand->operand)
                            : parse_pattern_from(parser, operand->operand);
}

static bool is_n_plus_k(const Parser *parser, const Operand *operands, uint32_t count) {
    return parser_has(parser, EXTENSION_N_PLUS_K_PATTERNS) && count == 2 &&
           operands[0].operand->kind == EXPR_VAR && name_is(operands[1].op->as.name.ref.name, "+") &&
           operands[1].operand->kind == EXPR_LITERAL;
}

Pat *parse_pattern_from_operands(Parser *parser, const Expr *chain, uint32_t from, uint32_t to) {
    const Operand *operands = chain->as.operators.items + from;
    const uint32_t count = to - from;
    if (count == 1) {
        return from_operand(parser, operands);
    }
    if (is_n_plus_k(parser, operands, count)) {
        return unsupported(parser, operands->operand->span, "an n+k pattern");
    }
    Pat *pat = new_pat(parser, PAT_OPERATORS, operands->operand->span);
    for (uint32_t i = 0; i < count; i++) {
        if (i > 0) {
            const Ref op = operands[i].op->as.name.ref;
            if (operands[i].op->kind != EXPR_CON) {
                refuse(parser, op.span,
                       arena_format(parser->arena, "`%s`, which is not a constructor", op.name->text));
            }
            vec_push(parser->arena, &pat->as.operators.operators, op);
        }
        vec_push(parser->arena, &pat->as.operators.operands, from_operand(parser, &operands[i]));
    }
    return pat;
}

static Pat *from_application(Parser *parser, Expr *expr) {
    Exprs spine = {0};
    Expr *head = expr;
    while (head->kind == EXPR_APP || head->kind == EXPR_TYPE_APP) {
        vec_push(parser->arena, &spine, head);
        head = head->kind == EXPR_APP ? head->as.app.function : head->as.type_app.function;
    }
    if (head->kind != EXPR_CON) {
        refuse(parser, head->span, "an application of something other than a constructor");
    }
    Pat *pat = new_pat(parser, PAT_CON, expr->span);
    pat->as.con.ref = head->as.name.ref;
    EACH_REVERSED (step, spine) {
        if ((*step)->kind == EXPR_APP) {
            vec_push(parser->arena, &pat->as.con.arguments,
                     parse_pattern_from(parser, (*step)->as.app.argument));
        } else {
            vec_push(parser->arena, &pat->as.con.type_patterns, (*step)->as.type_app.type);
        }
        recycle(parser, head);
        head = *step;
    }
    return pat;
}

static Pat *from_items(Parser *parser, PatKind kind, const Expr *expr) {
    Pat *pat = new_pat(parser, kind, expr->span);
    EACH (item, expr->as.items) {
        if (!*item) {
            refuse(parser, expr->span, "a tuple with an item missing");
        }
        vec_push(parser->arena, &pat->as.items, parse_pattern_from(parser, *item));
    }
    return pat;
}

static Pat *from_record(Parser *parser, const Expr *expr) {
    Pat *pat = new_pat(parser, PAT_RECORD, expr->span);
    pat->as.record.ref = expr->as.record.ref;
    pat->as.record.wildcard = expr->as.record.wildcard;
    EACH (field, expr->as.record.fields) {
        vec_push(parser->arena, &pat->as.record.fields,
                 (FieldPat){field->field, parse_pattern_from(parser, field->value)});
    }
    return pat;
}

static Pat *from_placeholder(Parser *parser, const Expr *expr) {
    PatternOnly *only = map_get(&parser->pattern_of, expr);
    if (!only) {
        return unsupported(parser, expr->span, expr->as.unsupported);
    }
    only->claimed = true;
    map_put(parser->arena, &parser->pattern_of, expr, NULL);
    return only->pat;
}

static Pat *convert(Parser *parser, Expr *expr) {
    Pat *pat = NULL;
    switch (expr->kind) {
    case EXPR_VAR:
        parser_require_unqualified(parser, expr->as.name.ref);
        pat = new_pat(parser, PAT_VAR, expr->span);
        pat->as.var = expr->as.name.ref;
        return pat;
    case EXPR_LITERAL:
        pat = new_pat(parser, PAT_LITERAL, expr->span);
        pat->as.literal = expr->as.literal;
        return pat;
    case EXPR_TYPED:
        pat = new_pat(parser, PAT_TYPED, expr->span);
        pat->as.typed.pat = parse_pattern_from(parser, expr->as.typed.expr);
        pat->as.typed.type = expr->as.typed.type;
        return pat;
    case EXPR_CON:
    case EXPR_APP:
    case EXPR_TYPE_APP:
        return from_application(parser, expr);
    case EXPR_NEGATE:
        return from_negation(parser, expr->span, expr->as.inner);
    case EXPR_PARENS:
        return parse_pattern_from(parser, expr->as.inner);
    case EXPR_TUPLE:
        return from_items(parser, PAT_TUPLE, expr);
    case EXPR_LIST:
        return from_items(parser, PAT_LIST, expr);
    case EXPR_RECORD:
        return from_record(parser, expr);
    case EXPR_OPERATORS:
        return parse_pattern_from_operands(parser, expr, 0, expr->as.operators.count);
    case EXPR_UNSUPPORTED:
        return from_placeholder(parser, expr);
    case EXPR_LEFT_SECTION:
    case EXPR_RIGHT_SECTION:
        refuse(parser, expr->span, "an operator section");
    case EXPR_COMPREHENSION:
    case EXPR_RANGE:
        refuse(parser, expr->span, "a range or a comprehension");
    case EXPR_UPDATE:
        refuse(parser, expr->span, "a record update");
    case EXPR_SELECTION:
        refuse(parser, expr->span, "a record dot");
    case EXPR_DO:
        refuse(parser, expr->span, "a `do` block");
    case EXPR_LAMBDA:
    case EXPR_LET:
    case EXPR_IF:
    case EXPR_MULTI_IF:
    case EXPR_CASE:
    case EXPR_OMITTED_FIELD:
        refuse(parser, expr->span, "an expression");
    }
    UNREACHABLE();
}

Pat *parse_pattern_from(Parser *parser, Expr *expr) {
    Pat *pat = convert(parser, expr);
    recycle(parser, expr);
    return pat;
}

Pat *parse_match(const Parser *parser, Pat *pat) {
    return pat->kind == PAT_LAZY && parser_has(parser, EXTENSION_STRICT) ? pat->as.inner : pat;
}

Pat *parse_whole_pattern(Parser *parser) {
    Pat *pat = parse_pattern_from(parser, parse_expr(parser));
    parse_check_patterns_claimed(parser);
    if (parser->hidden_binder) {
        pat = unsupported(parser, parser->hidden_binder_span, parser->hidden_binder);
        parser->hidden_binder = NULL;
    }
    return pat;
}
