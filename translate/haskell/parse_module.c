#include "translate/haskell/parse_module.h"

#include "translate/haskell/parse_decl.h"

static Name parse_module_name(Parser *parser) {
    parser_expect(parser, TOKEN_CONSTRUCTOR, "the name of a module");
    const Token *token = &parser->previous;
    return name_intern(parser->context->names, (Bytes){token->start, (size_t)(token->end - token->start)});
}

/* A name of any sort, or an operator in parentheses. `*kind` is that of its token. */
static Ref parse_item_name(Parser *parser, TokenKind *kind) {
    const bool bracketed = parser_accept(parser, TOKEN_OPEN_PAREN);
    *kind = parser_peek(parser);
    if (bracketed ? !token_is_symbol(*kind) : *kind != TOKEN_VARIABLE && *kind != TOKEN_CONSTRUCTOR) {
        parser_fail_expecting(parser, bracketed ? "an operator" : "a name");
    }
    const Ref ref = parser_take_ref(parser);
    if (bracketed) {
        parser_expect(parser, TOKEN_CLOSE_PAREN, "`)`");
    }
    return ref;
}

/* Without its extension, `pattern` may be a variable that is listed. */
static bool accept_pattern_keyword(Parser *parser) {
    const TokenKind next = parser_peek_ahead(parser, 1);
    return parser_accept(parser, TOKEN_DATA) ||
           ((next == TOKEN_CONSTRUCTOR || next == TOKEN_OPEN_PAREN) && parser_accept_word(parser, "pattern"));
}

static void parse_children(Parser *parser, Item *item) {
    while (!parser_accept(parser, TOKEN_CLOSE_PAREN)) {
        if (parser_accept(parser, TOKEN_DOTS)) {
            item->all_children = true;
        } else {
            TokenKind kind = TOKEN_END;
            if (!parser_accept(parser, TOKEN_TYPE)) {
                accept_pattern_keyword(parser);
            }
            vec_push(parser->arena, &item->children, parse_item_name(parser, &kind));
        }
        if (parser_peek(parser) != TOKEN_CLOSE_PAREN) {
            parser_expect(parser, TOKEN_COMMA, "`,` or `)`");
        }
    }
}

static Item parse_item(Parser *parser, bool exporting) {
    parser_accept(parser, TOKEN_PRAGMA);
    if (exporting && parser_accept(parser, TOKEN_MODULE)) {
        const Span span = parser_span(parser);
        return (Item){.kind = ITEM_MODULE, .ref = {.name = parse_module_name(parser), .span = span}};
    }
    if (exporting && parser_peek(parser) == TOKEN_DEFAULT) {
        /* Importers would choose other types than GHC does, without knowing it. */
        parser_object_expecting(parser,
                                "a name, since the export of a `default` declaration is not supported");
        parser_advance(parser);
    }
    Item item = {.kind = ITEM_VALUE};
    if (accept_pattern_keyword(parser)) {
        item.kind = ITEM_PATTERN;
    } else if (parser_accept(parser, TOKEN_TYPE)) {
        item.kind = ITEM_TYPE;
    }
    TokenKind kind = TOKEN_END;
    item.ref = parse_item_name(parser, &kind);
    if (item.kind == ITEM_VALUE && (kind == TOKEN_CONSTRUCTOR || kind == TOKEN_CONSTRUCTOR_SYMBOL)) {
        item.kind = ITEM_TYPE;
    }
    if (kind != TOKEN_VARIABLE && item.kind != ITEM_PATTERN && parser_accept(parser, TOKEN_OPEN_PAREN)) {
        item.kind = ITEM_TYPE;
        parse_children(parser, &item);
    }
    return item;
}

/* Starts after the `(`. Spare commas are allowed. */
static Items parse_items(Parser *parser, bool exporting) {
    Items items = {0};
    while (!parser_accept(parser, TOKEN_CLOSE_PAREN)) {
        if (parser_accept(parser, TOKEN_COMMA)) {
            continue;
        }
        vec_push(parser->arena, &items, parse_item(parser, exporting));
        if (parser_peek(parser) != TOKEN_CLOSE_PAREN) {
            parser_expect(parser, TOKEN_COMMA, "`,` or `)`");
        }
    }
    return items;
}

static void skip_import_level(Parser *parser) {
    if (!parser_accept_word(parser, "splice")) {
        parser_accept_word(parser, "quote");
    }
}

/* import [SOURCE] [safe] [level] [qualified] ["package"] M [level] [qualified] [as N] [[hiding] (items)] */
static Import parse_import(Parser *parser) {
    Import import = {.span = parser_advance(parser)->span};
    import.boot = parser_accept(parser, TOKEN_PRAGMA) && name_is(parser->previous.name, "SOURCE");
    parser_accept_word(parser, "safe");
    skip_import_level(parser);
    import.qualified = parser_accept_word(parser, "qualified");
    if (parser_accept(parser, TOKEN_LITERAL) && *parser->previous.start == '"') {
        const char *name = parser->previous.start + 1;
        import.package =
            name_intern(parser->context->names, (Bytes){name, (size_t)(parser->previous.end - name - 1)});
    }
    import.module = parse_module_name(parser);
    skip_import_level(parser);
    import.qualified |= parser_accept_word(parser, "qualified");
    if (parser_accept_word(parser, "as")) {
        import.alias = parse_module_name(parser);
    }
    import.hiding = parser_accept_word(parser, "hiding");
    import.has_list = import.hiding || parser_peek(parser) == TOKEN_OPEN_PAREN;
    if (import.has_list) {
        parser_expect(parser, TOKEN_OPEN_PAREN, "`(`");
        import.items = parse_items(parser, false);
    }
    return import;
}

static void parse_module_header(Parser *parser, Module *module) {
    if (!parser_accept(parser, TOKEN_MODULE)) {
        module->name = parser_name(parser, "Main");
        module->headerless = true;
        return;
    }
    module->name = parse_module_name(parser);
    parser_accept(parser, TOKEN_PRAGMA);
    module->has_exports = parser_accept(parser, TOKEN_OPEN_PAREN);
    if (module->has_exports) {
        module->exports = parse_items(parser, true);
    }
    parser_expect(parser, TOKEN_WHERE, "`where`");
}

void parse_expect_end(Parser *parser) {
    if (parser_token(parser)->kind != TOKEN_END) {
        parser_fail_expecting(parser, parser->previous.span.line == parser_span(parser).line
                                          ? "the end of the declaration"
                                          : "a declaration that lines up with the one before");
    }
}

Module *parse_whole_module(Parser *parser, bool header_only) {
    Module *module = NEW(parser->context->arena, Module, .span = parser_span(parser),
                         .extensions = parser->lexer.code->extensions);
    parse_module_header(parser, module);
    LayoutBlock block = layout_open(parser, BLOCK_TOP_LEVEL);
    bool more = layout_next(parser, &block);
    for (; more && parser_peek(parser) == TOKEN_IMPORT; more = layout_next(parser, &block)) {
        vec_push(parser->arena, &module->imports, parse_import(parser));
    }
    if (header_only && more && parser_peek(parser) != TOKEN_ERROR) {
        return module;
    }
    Values values = {.kind = VALUES_TOP_LEVEL, .block = &module->values, .braced = block.braced};
    for (; more; more = layout_next(parser, &block)) {
        if (parser_peek(parser) == TOKEN_IMPORT) {
            parser_fail(parser, parser_span(parser),
                        "expected a declaration, found an import; imports come first");
        }
        parse_top_declaration(parser, &values, &module->decls);
    }
    parse_end_binding(parser, &values);
    parse_expect_end(parser);
    return module;
}
