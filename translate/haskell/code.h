/* code.h: the text that the lexer reads, and where each of its lines came from. */
#pragma once

#include "translate/haskell/extensions.h"
#include "translate/haskell/parse.h"

typedef struct {
    Bytes text; /* Followed by a NUL. */
    Source *source;
    VEC(Span) origins;     /* After CPP, one for each line of `text`. Otherwise none: the lines agree. */
    Indices guessed_lines; /* Of `source`: those with bytes that are not UTF-8. */
    Extensions extensions;
    /* CPP may stop at a line that looks like a declaration, once it has asked for every header. */
    bool header_only;
} Code;

/* Decodes the file, drops literate prose, runs CPP if it is on, and reads the pragmas at the top.
 * False after reporting an error. */
bool code_prepare(const ParseContext *context, InputFile file, const LanguageOptions *language,
                  bool header_only, Code *out);

static inline Span code_span(const Code *code, uint32_t line, uint32_t column) {
    if (code->origins.count == 0) {
        return (Span){code->source, line, column};
    }
    const Span origin = line <= code->origins.count ? code->origins.items[line - 1] : vec_last(code->origins);
    return (Span){origin.source, origin.line, column};
}
