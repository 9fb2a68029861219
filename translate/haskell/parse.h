/* parse.h: from the bytes of a file to syntax: decoding, literate text, CPP, tokens, layout and grammar. */
#pragma once

#include "translate/haskell/ast.h"
#include "translate/host.h"

typedef struct {
    Arena *arena; /* For the Module itself and for all text: sources, excerpts and literals. */
    Arena *tree;  /* For the other nodes, which may be dropped sooner. It may be the same. */
    NameTable *names;
    Diags *diags;
    Host *host;
    /* For a syntax check alone. GHC's grammar admits a block argument without its extension, and a `do` that
     * ends in a binding, and only later steps refuse them. With this set they are warnings. */
    bool grammar_only;
    bool in_base; /* FACT pragmas count. Elsewhere they are comments. */
} ParseContext;

/* Each reports the first syntax error and returns NULL. */
Module *parse_module(const ParseContext *context, InputFile file, const LanguageOptions *language);
/* Stops after the imports, and may leave out warnings. */
Module *parse_header(const ParseContext *context, InputFile file, const LanguageOptions *language);

/* Value declarations or a pattern, from another module or from `deriving`. Every node gets the span `at`.
 * Excerpts in the result point into `scratch`. */
Block *parse_snippet(const ParseContext *context, Arena *scratch, Excerpt excerpt, Extensions extensions,
                     Span at);
Pat *parse_pattern_snippet(const ParseContext *context, Arena *scratch, Excerpt excerpt,
                           Extensions extensions, Span at);
