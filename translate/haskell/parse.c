#include "translate/haskell/parse.h"

#include "translate/haskell/parse_binding.h"
#include "translate/haskell/parse_module.h"
#include "translate/haskell/parse_pattern.h"

/* The parser lives in the arena, since longjmp leaves the locals of its target undefined if they changed. */
static Parser *new_parser(const ParseContext *context, const Code *code, uint32_t indent, Span fixed_span) {
    Parser *parser = arena_alloc(context->arena, sizeof *parser);
    parser_start(parser, context, code, indent, fixed_span);
    return parser;
}

static Module *parse_file(const ParseContext *context, InputFile file, const LanguageOptions *language,
                          bool header_only) {
    Code code;
    if (!code_prepare(context, file, language, &code)) {
        return NULL;
    }
    Parser *parser = new_parser(context, &code, 1, (Span){0});
    if (setjmp(parser->on_error)) {
        return NULL;
    }
    return parse_whole_module(parser, header_only);
}

Module *parse_module(const ParseContext *context, InputFile file, const LanguageOptions *language) {
    return parse_file(context, file, language, false);
}

Module *parse_header(const ParseContext *context, InputFile file, const LanguageOptions *language) {
    return parse_file(context, file, language, true);
}

static Parser *new_snippet_parser(const ParseContext *context, Excerpt excerpt, Extensions extensions,
                                  Span at) {
    const Bytes text = {arena_substring(context->arena, excerpt.text.data, excerpt.text.size),
                        excerpt.text.size};
    const Code *code = NEW(context->arena, Code, .text = text, .source = at.source, .extensions = extensions);
    return new_parser(context, code, excerpt.column, at);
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

Block *parse_snippet(const ParseContext *context, Excerpt excerpt, Extensions extensions, Span at) {
    Parser *parser = new_snippet_parser(context, excerpt, extensions, at);
    if (setjmp(parser->on_error)) {
        return NULL;
    }
    return parse_values(parser);
}

Pat *parse_pattern_snippet(const ParseContext *context, Excerpt excerpt, Extensions extensions, Span at) {
    Parser *parser = new_snippet_parser(context, excerpt, extensions, at);
    if (setjmp(parser->on_error)) {
        return NULL;
    }
    Pat *pat = parse_whole_pattern(parser);
    parse_expect_end(parser);
    return pat;
}
