#include "translate/haskell/parse_decl.h"

#include "translate/haskell/parse_data.h"
#include "translate/haskell/parse_pattern.h"
#include "translate/haskell/parse_type.h"

static Decl *add_decl(Parser *parser, Decls *decls, DeclKind kind, Span span) {
    Decl *decl = NEW(parser->arena, Decl, .kind = kind, .span = span);
    vec_push(parser->arena, decls, decl);
    return decl;
}

/* Families */

/* An equation of a type family, or in a class its declaration: `right` is NULL if there is no `=`. */
static TypeExpr *parse_family_equation(Parser *parser, TypeExpr **right) {
    TypeExpr *left = parse_data_left_side(parser);
    *right = parser_accept(parser, TOKEN_EQUALS) ? parse_kinded_type(parser) : NULL;
    return left;
}

/* `| r -> a b` */
static bool parse_optional_injectivity(Parser *parser) {
    if (!parser_accept(parser, TOKEN_BAR)) {
        return false;
    }
    parse_type(parser);
    return true;
}

static void parse_type_instance(Parser *parser, Decls *decls, Span span) {
    Decl *decl = add_decl(parser, decls, DECL_FAMILY_INSTANCE, span);
    decl->as.family_instance.left = parse_family_equation(parser, &decl->as.family_instance.right);
    if (!decl->as.family_instance.right) {
        parser_fail_expecting(parser, "`=`");
    }
}

static void parse_data_instance(Parser *parser, Decls *decls, Span span) {
    Decl *decl = add_decl(parser, decls, DECL_FAMILY_INSTANCE, span);
    decl->as.family_instance.left = parse_data_left_side(parser);
    DataDecl data = {0};
    parse_data_body(parser, &data);
    vec_append(parser->arena, &decl->as.family_instance.constructors, data.constructors);
}

/* The equations of a closed family are dropped, as no family is ever reduced. */
static void parse_family(Parser *parser, Decls *decls, Span span) {
    TypeExpr *result = NULL;
    add_decl(parser, decls, DECL_FAMILY, span)->as.family =
        parse_head_from_type(parser, parse_family_equation(parser, &result));
    parse_optional_injectivity(parser);
    if (parser_accept(parser, TOKEN_WHERE)) {
        Decls equations = {0};
        LayoutBlock block = layout_open(parser, BLOCK_PLAIN);
        while (layout_next(parser, &block)) {
            parse_type_instance(parser, &equations, span);
        }
    }
}

/* After `type` or `data` in a class. A default equation is dropped. */
static void parse_associated_family(Parser *parser, Decls *families, Span span) {
    const bool is_default = parser_accept(parser, TOKEN_INSTANCE);
    parser_accept_word(parser, "family");
    TypeExpr *right = NULL;
    TypeExpr *left = parse_family_equation(parser, &right);
    if (!is_default && (parse_optional_injectivity(parser) || !right)) {
        add_decl(parser, families, DECL_FAMILY, span)->as.family = parse_head_from_type(parser, left);
    }
}

/* Types */

static void parse_data(Parser *parser, Decls *decls, Span span, bool is_newtype) {
    if (parser_accept(parser, TOKEN_INSTANCE)) {
        parse_data_instance(parser, decls, span);
    } else if (parser_accept_word(parser, "family")) {
        parse_family(parser, decls, span);
    } else {
        DataDecl *data = &add_decl(parser, decls, DECL_DATA, span)->as.data;
        data->is_newtype = is_newtype;
        data->head = parse_head_from_type(parser, parse_data_left_side(parser));
        parse_data_body(parser, data);
        if (is_newtype && (data->constructors.count != 1 || data->constructors.items[0].fields.count != 1)) {
            parser_fail(parser, span, "expected one constructor with one field in the newtype `%s`",
                        data->head.name.name->text);
        }
    }
}

/* The constructors of `type data` exist only in types. Like families, they are not translated. */
static void parse_type_data(Parser *parser, Decls *decls, Span span) {
    DataDecl data = {.head = parse_head_from_type(parser, parse_data_left_side(parser))};
    parse_data_body(parser, &data);
    add_decl(parser, decls, DECL_FAMILY, span)->as.family = data.head;
    EACH (constructor, data.constructors) {
        add_decl(parser, decls, DECL_FAMILY, constructor->name.span)->as.family.name = constructor->name;
    }
}

static void parse_synonym_or_kind_signature(Parser *parser, Decls *decls, Span span) {
    const DeclHead head = parse_head_from_type(parser, parse_operator_type(parser));
    if (head.parameters.count == 0 && parser_accept(parser, TOKEN_COLONS)) {
        add_decl(parser, decls, DECL_KIND_SIGNATURE, span)->as.signature =
            (Signature){.name = head.name, .type = parse_kinded_type(parser)};
        return;
    }
    parser_expect(parser, TOKEN_EQUALS, "`=`");
    Decl *decl = add_decl(parser, decls, DECL_SYNONYM, span);
    decl->as.synonym.head = head;
    decl->as.synonym.type = parse_kinded_type(parser);
}

static void parse_after_type(Parser *parser, Decls *decls, Span span) {
    const TokenKind second = parser_peek_ahead(parser, 1);
    const bool before_head = !token_is_symbol(second) && second != TOKEN_BACKQUOTE;
    if (parser_accept(parser, TOKEN_INSTANCE)) {
        parse_type_instance(parser, decls, span);
    } else if (parser_accept(parser, TOKEN_DATA) || parser_accept(parser, TOKEN_NEWTYPE)) {
        parse_type_data(parser, decls, span);
    } else if (before_head && parser_accept_word(parser, "family")) {
        parse_family(parser, decls, span);
    } else if (before_head && parser_accept_word(parser, "role")) {
        parse_operator_type(parser);
    } else {
        parse_synonym_or_kind_signature(parser, decls, span);
    }
}

/* Classes and instances */

static void parse_default_signatures(Parser *parser, Block *body) {
    const Ref first = parser_expect_name(parser, TOKEN_VARIABLE, "the name of a method");
    const Signatures signatures = parse_signatures(parser, first, TOKEN_VARIABLE);
    EACH (signature, signatures) {
        signature->is_default = true;
        vec_push(parser->arena, &body->signatures, *signature);
    }
}

static void parse_member(Parser *parser, Values *values, Decls *families, bool in_class) {
    const Span span = parser_span(parser);
    const TokenKind kind = parser_peek(parser);
    if (kind != TOKEN_TYPE && kind != TOKEN_DATA && kind != TOKEN_NEWTYPE &&
        !(in_class && kind == TOKEN_DEFAULT)) {
        parse_value_item(parser, values);
        return;
    }
    parse_end_binding(parser, values);
    parser_advance(parser);
    if (kind == TOKEN_DEFAULT) {
        parse_default_signatures(parser, values->block);
    } else if (in_class) {
        parse_associated_family(parser, families, span);
    } else {
        parser_accept(parser, TOKEN_INSTANCE);
        (kind == TOKEN_TYPE ? parse_type_instance : parse_data_instance)(parser, families, span);
    }
}

static void parse_members(Parser *parser, Block *body, Decls *families, bool in_class) {
    if (!parser_accept(parser, TOKEN_WHERE)) {
        return;
    }
    LayoutBlock block = layout_open(parser, BLOCK_PLAIN);
    Values values = {.kind = VALUES_METHODS, .block = body, .braced = block.braced};
    while (layout_next(parser, &block)) {
        parse_member(parser, &values, families, in_class);
    }
    parse_end_binding(parser, &values);
    EACH (binding, body->bindings) {
        if ((*binding)->pat) {
            parser_fail(parser, (*binding)->span,
                        "expected the definition of a method, found a pattern binding");
        }
    }
}

static Names parse_variables(Parser *parser) {
    Names names = {0};
    while (parser_peek(parser) == TOKEN_VARIABLE) {
        vec_push(parser->arena, &names, parser_take_ref(parser).name);
    }
    return names;
}

static void parse_class(Parser *parser, ClassDecl *class) {
    TypeExpr *type = parse_operator_type(parser);
    if (parser_accept(parser, TOKEN_DOUBLE_ARROW)) {
        parse_add_context(parser, type, &class->context);
        type = parse_operator_type(parser);
    }
    class->head = parse_head_from_type(parser, type);
    if (parser_accept(parser, TOKEN_BAR)) {
        do {
            const Names from = parse_variables(parser);
            parser_expect(parser, TOKEN_ARROW, "`->` in this functional dependency");
            vec_push(parser->arena, &class->fundeps, (FundepDecl){from, parse_variables(parser)});
        } while (parser_accept(parser, TOKEN_COMMA));
    }
    parse_members(parser, &class->body, &class->families, true);
}

static Overlap parse_overlap(Parser *parser) {
    Overlap overlap = OVERLAP_NONE;
    while (parser_accept(parser, TOKEN_PRAGMA)) {
        const Name pragma = parser->previous.name;
        if (name_is(pragma, "OVERLAPPABLE")) {
            overlap = OVERLAP_OVERLAPPABLE;
        } else if (name_is(pragma, "OVERLAPPING")) {
            overlap = OVERLAP_OVERLAPPING;
        } else if (name_is(pragma, "OVERLAPS")) {
            overlap = OVERLAP_BOTH;
        } else if (name_is(pragma, "INCOHERENT")) {
            overlap = OVERLAP_INCOHERENT;
        }
    }
    return overlap;
}

static void parse_instance(Parser *parser, InstanceDecl *instance) {
    instance->overlap = parse_overlap(parser);
    instance->type = parse_type(parser);
    parse_members(parser, &instance->body, &instance->families, false);
}

static void parse_standalone_deriving(Parser *parser, Deriving *deriving) {
    deriving->strategy = parse_strategy(parser);
    if (parser_accept_word(parser, "via")) {
        deriving->strategy = DERIVE_VIA;
        deriving->via = parse_kinded_type(parser);
    }
    parser_expect(parser, TOKEN_INSTANCE, "`instance`");
    deriving->overlap = parse_overlap(parser);
    deriving->type = parse_type(parser);
}

/* Pattern synonyms */

static Ref parse_synonym_parameter(Parser *parser) {
    const Ref parameter = parser_expect_name(parser, TOKEN_VARIABLE, "a variable");
    parser_require_unqualified(parser, parameter);
    return parameter;
}

static void parse_synonym_parameters(Parser *parser, PatternSynonymDecl *synonym) {
    if (parser_peek(parser) != TOKEN_OPEN_BRACE) {
        while (parser_peek(parser) == TOKEN_VARIABLE) {
            vec_push(parser->arena, &synonym->parameters, parse_synonym_parameter(parser));
        }
        return;
    }
    synonym->record = true;
    const Layout outer = layout_open_brace(parser);
    do {
        vec_push(parser->arena, &synonym->parameters, parse_synonym_parameter(parser));
    } while (parser_accept(parser, TOKEN_COMMA));
    layout_close_brace(parser, outer, "`,` or `}`");
}

static void parse_synonym_right_side(Parser *parser, PatternSynonymDecl *synonym) {
    parser_require_unqualified(parser, synonym->name);
    synonym->implicit_builder = parser_accept(parser, TOKEN_EQUALS);
    if (!synonym->implicit_builder) {
        parser_expect(parser, TOKEN_LEFT_ARROW, "`=` or `<-`");
    }
    const Token first = *parser_token(parser);
    synonym->pat = parse_whole_pattern(parser);
    synonym->excerpt = (Excerpt){{first.start, (size_t)(parser->previous.end - first.start)}, first.indent};
    if (!synonym->implicit_builder && parser_accept(parser, TOKEN_WHERE)) {
        synonym->builder = parse_builder(parser, synonym->name);
    }
}

static void parse_pattern_synonym(Parser *parser, Decls *decls, Span span) {
    PatternSynonymDecl synonym = {.infix = parser_peek(parser) == TOKEN_VARIABLE};
    if (synonym.infix) {
        bool is_constructor = false;
        vec_push(parser->arena, &synonym.parameters, parse_synonym_parameter(parser));
        synonym.name = parser_expect_operator(parser, &is_constructor);
        if (!is_constructor) {
            parser_fail(parser, synonym.name.span, "expected a constructor operator, found `%s`",
                        synonym.name.name->text);
        }
        vec_push(parser->arena, &synonym.parameters, parse_synonym_parameter(parser));
    } else {
        synonym.name = parser_expect_name(parser, TOKEN_CONSTRUCTOR, "the name of a pattern synonym");
        if (parser_peek(parser) == TOKEN_COLONS || parser_peek(parser) == TOKEN_COMMA) {
            const Signatures signatures = parse_signatures(parser, synonym.name, TOKEN_CONSTRUCTOR);
            EACH (signature, signatures) {
                add_decl(parser, decls, DECL_PATTERN_SIGNATURE, span)->as.signature = *signature;
            }
            return;
        }
        parse_synonym_parameters(parser, &synonym);
    }
    parse_synonym_right_side(parser, &synonym);
    add_decl(parser, decls, DECL_PATTERN_SYNONYM, span)->as.pattern = synonym;
}

/* The rest */

/* foreign (import | export) convention [safety] ["entity"] name :: type */
static void parse_foreign(Parser *parser, Decls *decls, Span span) {
    const bool is_import = parser_advance(parser)->kind == TOKEN_IMPORT;
    parser_expect(parser, TOKEN_VARIABLE, "a calling convention");
    if (parser_peek_ahead(parser, 1) != TOKEN_COLONS) {
        parser_accept(parser, TOKEN_VARIABLE);
    }
    parser_accept(parser, TOKEN_LITERAL);
    const Ref name = parser_expect_name(parser, TOKEN_VARIABLE, "a name");
    parser_expect(parser, TOKEN_COLONS, "`::`");
    TypeExpr *type = parse_type(parser);
    if (is_import) {
        parser_require_unqualified(parser, name);
        add_decl(parser, decls, DECL_FOREIGN, span)->as.signature = (Signature){.name = name, .type = type};
    }
}

static void parse_default(Parser *parser, Decls *decls, Span span) {
    const bool names_class = parser_accept(parser, TOKEN_CONSTRUCTOR);
    if (parser_peek(parser) != TOKEN_OPEN_PAREN) {
        parser_fail_expecting(parser, "`(`");
    }
    TypeExpr *types = parse_atomic_type(parser);
    Decl *decl = add_decl(parser, decls, DECL_DEFAULT, span);
    decl->as.defaults.names_class = names_class;
    decl->as.defaults.types =
        types->kind == TYPE_EXPR_TUPLE ? types->as.tuple : VEC_OF(parser->arena, TypeExprs, types);
}

static bool at_foreign(const Parser *parser) {
    const Token *next = parser_ahead(parser, 1);
    return parser_at_word(parser, "foreign") &&
           (next->kind == TOKEN_IMPORT || (next->kind == TOKEN_VARIABLE && name_is(next->name, "export")));
}

static bool at_keyword_declaration(const Parser *parser) {
    const TokenKind kind = parser_peek(parser);
    return kind == TOKEN_DATA || kind == TOKEN_NEWTYPE || kind == TOKEN_TYPE || kind == TOKEN_CLASS ||
           kind == TOKEN_INSTANCE || kind == TOKEN_DERIVING || kind == TOKEN_DEFAULT || at_foreign(parser) ||
           (parser_has(parser, EXTENSION_PATTERN_SYNONYMS) && parser_at_word(parser, "pattern"));
}

static void parse_keyword_declaration(Parser *parser, Decls *decls) {
    const Token keyword = *parser_advance(parser);
    const Span span = keyword.span;
    switch (keyword.kind) {
    case TOKEN_DATA:
    case TOKEN_NEWTYPE:
        parse_data(parser, decls, span, keyword.kind == TOKEN_NEWTYPE);
        break;
    case TOKEN_TYPE:
        parse_after_type(parser, decls, span);
        break;
    case TOKEN_CLASS:
        parse_class(parser, &add_decl(parser, decls, DECL_CLASS, span)->as.class);
        break;
    case TOKEN_INSTANCE:
        parse_instance(parser, &add_decl(parser, decls, DECL_INSTANCE, span)->as.instance);
        break;
    case TOKEN_DERIVING:
        parse_standalone_deriving(parser, &add_decl(parser, decls, DECL_DERIVING, span)->as.deriving);
        break;
    case TOKEN_DEFAULT:
        parse_default(parser, decls, span);
        break;
    default:
        (name_is(keyword.name, "foreign") ? parse_foreign : parse_pattern_synonym)(parser, decls, span);
        break;
    }
}

void parse_top_declaration(Parser *parser, Values *values, Decls *decls) {
    const Span span = parser_span(parser);
    parser->depth = 0;
    if (at_keyword_declaration(parser)) {
        parse_end_binding(parser, values);
        parse_keyword_declaration(parser, decls);
    } else if (!parse_value_item(parser, values)) {
        add_decl(parser, decls, DECL_SPLICE, span);
    }
    parse_check_patterns_claimed(parser);
    parser->hidden_binder = NULL;
}
