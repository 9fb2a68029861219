#include "translate/haskell/parse_data.h"

#include "translate/haskell/characters.h"
#include "translate/haskell/limits.h"
#include "translate/haskell/parse_type.h"

/* A datatype context only restricts which programs GHC accepts. */
TypeExpr *parse_data_left_side(Parser *parser) {
    TypeBinders unused = {0};
    parse_optional_forall(parser, &unused);
    TypeExpr *type = parse_operator_type(parser);
    return parse_optional_kind(parser, parser_accept(parser, TOKEN_DOUBLE_ARROW) ? parse_operator_type(parser)
                                                                                 : type);
}

static void add_field(Parser *parser, ConstructorDecl *constructor, FieldDecl field) {
    vec_push(parser->arena, &constructor->fields, field);
    parser_check_length(parser, constructor->fields.count);
}

static void parse_field_group(Parser *parser, ConstructorDecl *constructor) {
    Refs labels = {0};
    do {
        vec_push(parser->arena, &labels, parser_expect_name(parser, TOKEN_VARIABLE, "the name of a field"));
        parser_require_unqualified(parser, vec_last(labels));
    } while (parser_accept(parser, TOKEN_COMMA));
    if (parser_accept(parser, TOKEN_PREFIX_PERCENT)) {
        parse_atomic_type(parser);
    }
    parser_expect(parser, TOKEN_COLONS, "`::`");
    TypeExpr *type = parse_type(parser);
    EACH (label, labels) {
        add_field(parser, constructor,
                  (FieldDecl){*label, label == labels.items ? type : parse_copy_type(parser, type)});
        parser_check_width(parser, label->span, constructor->fields.count, LIMIT_RECORD_FIELDS,
                           "fields in a record");
    }
}

static void parse_record_fields(Parser *parser, ConstructorDecl *constructor) {
    constructor->record = true;
    const Layout outer = layout_open_brace(parser);
    if (parser_peek(parser) != TOKEN_CLOSE_BRACE) {
        do {
            parse_field_group(parser, constructor);
        } while (parser_accept(parser, TOKEN_COMMA));
    }
    layout_close_brace(parser, outer, "`,` or `}`");
}

static bool can_name_constructor(Name name) {
    return name->text[0] == ':' || character_at(name->text).class != CHARACTER_SYMBOL;
}

/* constructor: [forall binders .] [context =>] (C type... | type :+ type | C { fields })
 * Only a later `=>` tells a context from the rest, so both are read as types. */
static ConstructorDecl parse_constructor(Parser *parser) {
    ConstructorDecl constructor = {0};
    constructor.explicit_binders = parse_optional_forall(parser, &constructor.binders);
    TypeExpr *type = parse_operator_type(parser);
    if (parser_accept(parser, TOKEN_DOUBLE_ARROW)) {
        parse_add_context(parser, type, &constructor.context);
        type = parse_operator_type(parser);
    }
    constructor.infix = type->kind == TYPE_EXPR_OPERATORS;
    TypeExprs fields = {0};
    const TypeExpr *head = parse_split_type(parser, type, &fields);
    if (head->kind == TYPE_EXPR_TUPLE && fields.count == 0) {
        fields = head->as.tuple;
        constructor.name = (Ref){.name = parser_tuple_name(parser, fields.count), .span = head->span};
    } else if (head->kind == TYPE_EXPR_CON && can_name_constructor(head->as.con.ref.name)) {
        constructor.name = head->as.con.ref;
    } else {
        parser_fail(parser, head->span, "expected a constructor, which starts with a capital or a colon");
    }
    parser_require_unqualified(parser, constructor.name);
    EACH (field, fields) {
        add_field(parser, &constructor, (FieldDecl){.type = *field});
    }
    if (fields.count == 0 && parser_peek(parser) == TOKEN_OPEN_BRACE) {
        parse_record_fields(parser, &constructor);
    }
    return constructor;
}

/* Takes fields off the front of `type`, and leaves the rest as the result. */
static void add_arrow_fields(Parser *parser, ConstructorDecl *constructor, TypeExpr *type) {
    for (; type->kind == TYPE_EXPR_FUNCTION; type = type->as.function.to) {
        add_field(parser, constructor, (FieldDecl){.type = type->as.function.from});
    }
    constructor->result = type;
}

/* [forall binders .] [context =>] ({ fields } -> type | type -> ... -> type) */
static ConstructorDecl parse_constructor_signature(Parser *parser) {
    ConstructorDecl constructor = {0};
    for (;;) {
        while (parse_optional_forall(parser, &constructor.binders)) {
            constructor.explicit_binders = true;
        }
        if (parser_peek(parser) == TOKEN_OPEN_BRACE) {
            parse_record_fields(parser, &constructor);
            parser_expect(parser, TOKEN_ARROW, "`->` and the constructor's type");
            constructor.result = parse_type(parser);
            return constructor;
        }
        TypeExpr *type = parse_operator_type(parser);
        if (!parser_accept(parser, TOKEN_DOUBLE_ARROW)) {
            if (parse_optional_arrow(parser)) {
                add_field(parser, &constructor, (FieldDecl){.type = type});
                type = parse_type(parser);
            }
            add_arrow_fields(parser, &constructor, type);
            return constructor;
        }
        parse_add_context(parser, type, &constructor.context);
    }
}

static ConstructorDecl copy_constructor(Parser *parser, const ConstructorDecl *original) {
    ConstructorDecl copy = {.explicit_binders = original->explicit_binders,
                            .binders = parse_copy_binders(parser, original->binders),
                            .context = parse_copy_types(parser, original->context),
                            .result = parse_copy_type(parser, original->result),
                            .record = original->record};
    EACH (field, original->fields) {
        add_field(parser, &copy, (FieldDecl){field->label, parse_copy_type(parser, field->type)});
    }
    return copy;
}

static void parse_gadt_constructors(Parser *parser, DataDecl *data) {
    Refs names = {0};
    do {
        vec_push(parser->arena, &names, parser_expect_name(parser, TOKEN_CONSTRUCTOR, "a constructor"));
        parser_require_unqualified(parser, vec_last(names));
    } while (parser_accept(parser, TOKEN_COMMA));
    parser_expect(parser, TOKEN_COLONS, "`::`");
    const ConstructorDecl first = parse_constructor_signature(parser);
    EACH (name, names) {
        vec_push(parser->arena, &data->constructors,
                 name == names.items ? first : copy_constructor(parser, &first));
        vec_last(data->constructors).name = *name;
    }
}

DeriveStrategy parse_strategy(Parser *parser) {
    if (parser_accept(parser, TOKEN_NEWTYPE)) {
        return DERIVE_NEWTYPE;
    }
    if (parser_accept_word(parser, "stock")) {
        return DERIVE_STOCK;
    }
    return parser_accept_word(parser, "anyclass") ? DERIVE_ANYCLASS : DERIVE_ANY_WAY;
}

static void parse_deriving_clause(Parser *parser, DataDecl *data) {
    const DeriveStrategy strategy = parse_strategy(parser);
    if (parser_peek(parser) != TOKEN_CONSTRUCTOR && parser_peek(parser) != TOKEN_OPEN_PAREN) {
        parser_fail_expecting(parser, "the classes to derive");
    }
    TypeExprs classes = {0};
    parse_add_context(parser, parse_atomic_type(parser), &classes);
    const TypeExpr *via = parser_accept_word(parser, "via") ? parse_kinded_type(parser) : NULL;
    EACH (class, classes) {
        vec_push(parser->arena, &data->deriving,
                 (Deriving){.strategy = via ? DERIVE_VIA : strategy,
                            .via = via ? parse_copy_type(parser, via) : NULL,
                            .type = *class});
    }
}

void parse_data_body(Parser *parser, DataDecl *data) {
    if (parser_accept(parser, TOKEN_EQUALS)) {
        do {
            vec_push(parser->arena, &data->constructors, parse_constructor(parser));
            parser_check_length(parser, data->constructors.count);
        } while (parser_accept(parser, TOKEN_BAR));
    } else if (parser_accept(parser, TOKEN_WHERE)) {
        LayoutBlock block = layout_open(parser, BLOCK_PLAIN);
        while (layout_next(parser, &block)) {
            parse_gadt_constructors(parser, data);
            parser_check_length(parser, data->constructors.count);
        }
    }
    while (parser_accept(parser, TOKEN_DERIVING)) {
        parse_deriving_clause(parser, data);
    }
}
