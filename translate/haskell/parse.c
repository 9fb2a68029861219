#include "translate/haskell/parse.h"

#include "translate/haskell/parse_binding.h"
#include "translate/haskell/parse_module.h"
#include "translate/haskell/parse_pattern.h"

#include <string.h>

/* The parser lives in an arena, since longjmp leaves the locals of its target undefined if they changed. */
static Parser *new_parser(const ParseContext *context, Arena *scratch, const Code *code, uint32_t indent,
                          Span fixed_span) {
    Parser *parser = arena_alloc(scratch, sizeof *parser);
    parser_start(parser, context, code, indent, fixed_span);
    return parser;
}

static const ImportRenaming *find_renaming(const LanguageOptions *language, const char *name) {
    EACH (renaming, language->renamings) {
        if (strcmp(renaming->name, name) == 0) {
            return renaming;
        }
    }
    return NULL;
}

static Module *rename_imports(const ParseContext *context, const LanguageOptions *language, Module *module) {
    if (find_renaming(language, "Prelude") && extension_on(module->extensions, EXTENSION_IMPLICIT_PRELUDE)) {
        Name prelude = name_of(context->names, "Prelude");
        bool implied = module->name != prelude;
        EACH (import, module->imports) {
            implied = implied && import->module != prelude;
        }
        if (implied) {
            vec_push(context->tree, &module->imports, (Import){.span = module->span, .module = prelude});
        }
        extensions_apply(&module->extensions, "NoImplicitPrelude");
    }
    EACH (import, module->imports) {
        const ImportRenaming *renaming = find_renaming(language, import->module->text);
        if (renaming && (!import->package || name_is(import->package, renaming->package))) {
            import->alias = import->alias ? import->alias : import->module;
            import->module = name_of(context->names, renaming->module);
            import->package = name_of(context->names, renaming->package);
        }
    }
    return module;
}

static Module *try_module(Parser *parser, const LanguageOptions *language, bool header_only) {
    if (setjmp(parser->on_error)) {
        return NULL;
    }
    return rename_imports(parser->context, language, parse_whole_module(parser, header_only));
}

/* NULL after an error. */
static Parser *open_file(const ParseContext *context, InputFile file, const LanguageOptions *language,
                         bool header_only) {
    Code *code = NEW_ARRAY(context->tree, Code, 1);
    return code_prepare(context, file, language, header_only, code)
               ? new_parser(context, context->tree, code, 1, (Span){0})
               : NULL;
}

Module *parse_module(const ParseContext *context, InputFile file, const LanguageOptions *language) {
    Parser *parser = open_file(context, file, language, false);
    return parser ? try_module(parser, language, false) : NULL;
}

/* CPP only guesses where the imports end, so its guess counts if the parser comes to a declaration too. */
Module *parse_header(const ParseContext *context, InputFile file, const LanguageOptions *language) {
    ParseContext quiet = *context;
    quiet.diags = &(Diags){.arena = context->arena};
    Parser *parser = open_file(&quiet, file, language, true);
    Module *module = parser ? try_module(parser, language, true) : NULL;
    if (module && (parser_token(parser)->kind != TOKEN_END || !parser->lexer.code->origins.count)) {
        return module;
    }
    parser = open_file(context, file, language, false);
    return parser ? try_module(parser, language, true) : NULL;
}

static Parser *new_snippet_parser(const ParseContext *context, Arena *scratch, Excerpt excerpt,
                                  Extensions extensions, Span at) {
    const Code *code = NEW(scratch, Code, .text = bytes_copy(scratch, excerpt.text), .source = at.source,
                           .extensions = extensions);
    return new_parser(context, scratch, code, excerpt.column, at);
}

static Block *parse_values(Parser *parser) {
    LayoutBlock block = layout_open(parser, BLOCK_PLAIN);
    Values values = {
        .kind = VALUES_METHODS, .block = NEW_ARRAY(parser->arena, Block, 1), .braced = block.braced};
    while (layout_next(parser, &block)) {
        parse_value_item(parser, &values);
    }
    parse_end_binding(parser, &values);
    parse_expect_end(parser);
    return values.block;
}

Block *parse_snippet(const ParseContext *context, Arena *scratch, Excerpt excerpt, Extensions extensions,
                     Span at) {
    Parser *parser = new_snippet_parser(context, scratch, excerpt, extensions, at);
    if (setjmp(parser->on_error)) {
        return NULL;
    }
    return parse_values(parser);
}

Pat *parse_pattern_snippet(const ParseContext *context, Arena *scratch, Excerpt excerpt,
                           Extensions extensions, Span at) {
    Parser *parser = new_snippet_parser(context, scratch, excerpt, extensions, at);
    if (setjmp(parser->on_error)) {
        return NULL;
    }
    Pat *pat = parse_whole_pattern(parser);
    parse_expect_end(parser);
    return pat;
}
