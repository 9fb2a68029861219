#include "translate/haskell/parser.h"

#include "translate/haskell/characters.h"
#include "translate/haskell/limits.h"

enum { LONGEST_QUOTED_TOKEN = 40 };

static void fill(Parser *parser, Token *token) {
    lexer_next(&parser->lexer, token);
    if (parser->fixed_span.source) {
        token->span = parser->fixed_span;
    }
}

void parser_start(Parser *parser, const ParseContext *context, const Code *code, uint32_t indent,
                  Span fixed_span) {
    *parser = (Parser){.context = context,
                       .arena = context->tree,
                       .lexer = lexer_start(context, code, indent),
                       .fixed_span = fixed_span};
    for (size_t i = 0; i < PARSER_WINDOW; i++) {
        fill(parser, &parser->window[i]);
    }
}

bool parser_has(const Parser *parser, Extension extension) {
    return extension_on(parser->lexer.code->extensions, extension);
}

Name parser_name(const Parser *parser, const char *text) {
    return name_of(parser->context->names, text);
}

const Token *parser_advance(Parser *parser) {
    Token *token = &parser->window[parser->position++ % PARSER_WINDOW];
    parser->previous = *token;
    fill(parser, token);
    return &parser->previous;
}

bool parser_accept(Parser *parser, TokenKind kind) {
    if (parser_peek(parser) != kind) {
        return false;
    }
    parser_advance(parser);
    return true;
}

void parser_expect(Parser *parser, TokenKind kind, const char *expected) {
    if (!parser_accept(parser, kind)) {
        parser_fail_expecting(parser, expected);
    }
}

bool parser_at_word(const Parser *parser, const char *word) {
    const TokenKind kind = parser_peek(parser);
    const Token *token = parser_token(parser);
    return (kind == TOKEN_VARIABLE || kind == TOKEN_VARIABLE_SYMBOL) && !token->qualifier &&
           name_is(token->name, word);
}

bool parser_accept_word(Parser *parser, const char *word) {
    if (!parser_at_word(parser, word)) {
        return false;
    }
    parser_advance(parser);
    return true;
}

void parser_fail(Parser *parser, Span span, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    const char *text = arena_vformat(parser->arena, format, arguments);
    va_end(arguments);
    diag_error(parser->context->diags, parser->fixed_span.source ? parser->fixed_span : span, "%s", text);
    longjmp(parser->on_error, 1);
}

static const char *describe(Parser *parser, const Token *token) {
    const char *end = token->start;
    while (end < token->end && *end != '\n' && end - token->start < LONGEST_QUOTED_TOKEN) {
        end += character_at(end).size;
    }
    const char *remark = "";
    if (token->span.column == 1 && *token->start == '#' && !parser_has(parser, EXTENSION_CPP)) {
        remark = "; a preprocessor directive needs the CPP extension";
    } else if (parser_peek(parser) == TOKEN_OFFSIDE) {
        remark = " on a line that is not indented enough to continue the one before";
    }
    return arena_format(parser->arena, "`%.*s%s`%s", (int)(end - token->start), token->start,
                        end < token->end ? "..." : "", remark);
}

void parser_fail_expecting(Parser *parser, const char *expected) {
    const Token *token = parser_token(parser);
    if (token->kind == TOKEN_ERROR) {
        parser_fail(parser, token->span, "%s", parser->lexer.problem);
    }
    if (token->kind == TOKEN_END) {
        const Span span = parser->previous.span.source ? parser->previous.span : token->span;
        parser_fail(parser, span, "expected %s, found the end of the file", expected);
    }
    parser_fail(parser, token->span, "expected %s, found %s", expected, describe(parser, token));
}

void parser_object_expecting(Parser *parser, const char *expected) {
    if (!parser->context->grammar_only) {
        parser_fail_expecting(parser, expected);
    }
    diag_warning(parser->context->diags, parser_span(parser), "expected %s", expected);
}

Nest parser_enter(Parser *parser) {
    const Nest nest = {parser_span(parser), parser->depth};
    if (++parser->nesting > LIMIT_NESTING) {
        parser_fail(parser, nest.span, "this is nested deeper than the limit of %d levels", LIMIT_NESTING);
    }
    parser->depth = 0;
    return nest;
}

void parser_check_width(Parser *parser, Span span, uint32_t width, uint32_t limit, const char *items) {
    if (width > limit) {
        parser_fail(parser, span, "this is more %s than the limit of %u", items, limit);
    }
}

void parser_check_length(Parser *parser, uint32_t length) {
    parser_check_width(parser, parser->previous.span, length, LIMIT_SEQUENCE, "items in a row");
}

void parser_leave(Parser *parser, Nest nest, uint32_t length) {
    const uint32_t depth = parser->depth + length;
    if (depth > LIMIT_TREE_DEPTH) {
        parser_fail(
            parser, nest.span,
            "this holds sequences, one inside another, whose lengths add up to more than the limit of %d",
            LIMIT_TREE_DEPTH);
    }
    parser->nesting--;
    parser->depth = depth > nest.outer_depth ? depth : nest.outer_depth;
}

void parser_hide_binders(Parser *parser, Span span, const char *feature) {
    if (!parser->hidden_binder) {
        parser->hidden_binder = feature;
        parser->hidden_binder_span = span;
    }
}

bool token_is_symbol(TokenKind kind) {
    return kind == TOKEN_VARIABLE_SYMBOL || kind == TOKEN_CONSTRUCTOR_SYMBOL || kind == TOKEN_MINUS;
}

Ref parser_take_ref(Parser *parser) {
    const Token *token = parser_advance(parser);
    return (Ref){.qualifier = token->qualifier, .name = token->name, .span = token->span};
}

Ref parser_expect_name(Parser *parser, TokenKind kind, const char *expected) {
    if (parser_peek(parser) == kind) {
        return parser_take_ref(parser);
    }
    const TokenKind inner = parser_peek_ahead(parser, 1);
    if (!token_is_symbol(inner) || (inner == TOKEN_CONSTRUCTOR_SYMBOL) != (kind == TOKEN_CONSTRUCTOR)) {
        parser_fail_expecting(parser, expected);
    }
    parser_expect(parser, TOKEN_OPEN_PAREN, expected);
    const Ref ref = parser_take_ref(parser);
    parser_expect(parser, TOKEN_CLOSE_PAREN, "`)`");
    return ref;
}

bool parser_at_operator(const Parser *parser) {
    const TokenKind kind = parser_peek(parser);
    return token_is_symbol(kind) || kind == TOKEN_BACKQUOTE;
}

Ref parser_expect_operator(Parser *parser, bool *is_constructor) {
    const bool quoted = parser_accept(parser, TOKEN_BACKQUOTE);
    const TokenKind kind = parser_peek(parser);
    if (quoted ? kind != TOKEN_VARIABLE && kind != TOKEN_CONSTRUCTOR : !token_is_symbol(kind)) {
        parser_fail_expecting(parser, quoted ? "a name after the backquote" : "an operator");
    }
    *is_constructor = kind == TOKEN_CONSTRUCTOR || kind == TOKEN_CONSTRUCTOR_SYMBOL;
    const Ref ref = parser_take_ref(parser);
    if (quoted) {
        parser_expect(parser, TOKEN_BACKQUOTE, "a closing backquote");
    }
    return ref;
}

void parser_require_unqualified(Parser *parser, Ref ref) {
    if (ref.qualifier) {
        parser_fail(parser, ref.span, "expected an unqualified name to define, found `%s.%s`",
                    ref.qualifier->text, ref.name->text);
    }
}

Name parser_tuple_name(Parser *parser, uint32_t size) {
    parser_check_width(parser, parser->previous.span, size, LIMIT_TUPLE_ITEMS, "items in a tuple");
    Buffer name = {.arena = parser->arena};
    buffer_add_char(&name, '(');
    for (uint32_t i = 1; i < size; i++) {
        buffer_add_char(&name, ',');
    }
    buffer_add_char(&name, ')');
    return parser_name(parser, buffer_text(&name));
}
