/* reader.h: the state and the small steps that the parsers of edits and of Gallina share.
 *
 * After the first error in an edit the reader shows only LEXEME_END, so that every loop stops and no caller
 * has to check. What is built from then on is well formed but meaningless, and is thrown away. */
#pragma once

#include "support/map.h"
#include "translate/edits/lexer.h"
#include "translate/gallina/syntax.h"

enum { READER_DEPTH_LIMIT = 1000, READER_COPY_LIMIT = 1000000 };

typedef struct {
    Name name;
    Var *hidden;
} Shadowing;

typedef struct {
    Arena *arena;
    NameTable *names;
    Diags *diags;
    EditLexer lexer; /* Just past `next`. */
    Lexeme next;
    bool failed;
    Name internal_spelling; /* The last module of this edit that began with `GHC.Internal.`, or NULL. */
    bool stop_at_equals;
    uint32_t depth;
    size_t copied_nodes; /* In this file. */
    MAP(Name) aliases;
    MAP(Var *) locals;
    VEC(Shadowing) shadowings;
} Reader;

void reader_advance(Reader *reader);
/* The lexeme `distance` places after `next`. */
Lexeme reader_peek(const Reader *reader, uint32_t distance);
bool reader_at(const Reader *reader, const char *text);
bool reader_at_line_end(const Reader *reader);
bool reader_accept(Reader *reader, const char *text);
void reader_expect(Reader *reader, const char *text);

/* Both report at `next`, unless the edit has failed already. */
void reader_fail(Reader *reader, const char *message);
void reader_expected(Reader *reader, const char *what);

/* False, with an error, if the input nests too deeply. Otherwise the caller decrements `depth` later. */
bool reader_descend(Reader *reader);

/* True for an operator that is not punctuation. */
bool reader_at_operator(const Reader *reader);
CoqName reader_name(Reader *reader);
/* The same outside a term, where `app.Main.f` can be nothing but one name. */
CoqName reader_subject(Reader *reader);
/* An unqualified name. */
Name reader_word(Reader *reader);
Name reader_module(Reader *reader);
/* The same, but `GHC.Internal.` is kept. */
Name reader_exact_module(Reader *reader);
const char *reader_digits(Reader *reader);

/* Coq cannot name a library that starts with a keyword, so `Set.Tree` is `Set_.Tree`. */
Name module_escape(NameTable *names, Name module);
