/* file.h: a whole Coq file: its order, its imports, the spelling of its locals and its text. */
#pragma once

#include "translate/gallina/export_lists.h"
#include "translate/gallina/mentions.h"

/* Sentences that stay together, such as a definition and its notations. */
typedef struct {
    Sentences sentences;
    CoqNames defines;
    CoqNames after;                 /* What must come first although no sentence mentions it. */
    Names requires;                 /* Modules that must be loaded although no sentence mentions them. */
    const Mentions *mentions;       /* See paragraph_mentions. */
    uint32_t first_line, last_line; /* Set by file_print. */
} Paragraph;
typedef VEC(Paragraph *) Paragraphs;

/* Worked out on the first call, after which only text may be added to the paragraph. */
const Mentions *paragraph_mentions(Arena *arena, Paragraph *paragraph);

/* Depth first: before a paragraph come those that it mentions or is `after`, by name. Cycles are cut. A bare
 * name from an edit counts as that of `module`, unless that would make a cycle. */
Paragraphs paragraphs_order(Arena *arena, Name module, Paragraphs paragraphs);

/* Appends the `Notation` and `Infix` sentences for an operator, if it can have them. */
void paragraph_add_notations(Arena *arena, Paragraph *paragraph, CoqName name);

typedef struct {
    Name module;
    Bytes preamble, midamble;
    Paragraphs types, values; /* In order. */
    CoqNames operators;       /* Those with notations, for `Module Notations`. */
    bool manual_notation;
    Names skipped_modules, imported_modules;
    Names loaders;       /* Modules to require, since they load skipped ones. */
    ExportLists exports; /* Of the base library. It may be empty. */
} CoqFile;

/* Settles the spelling of locals, works out the `Require`s, and lays the text out.
 *
 * A local keeps its preferred name unless that is reserved, would read as a constructor in a pattern, or
 * would capture another local or a global that prints bare. Where the file defines a name that also occurs as
 * one of Coq's own bare names (`list`, `negb`), Coq's is printed in full. */
Bytes file_print(Arena *arena, NameTable *names, CoqFile *file);

/* Gives the text for Haskell's types, which this folder cannot read. Embed it as a first member. */
typedef struct Annotator Annotator;
struct Annotator {
    const char *(*type)(Annotator *annotator, Type *type);
    const char *(*arguments)(Annotator *annotator, const Term *name); /* What to put after a name. */
    const char *(*variable)(Annotator *annotator, const TypeVar *var);
};

/* Appends a sentence that may still hold Haskell's types, without notations. It is for people, not Coq. */
void sentence_show(Buffer *out, NameTable *names, Name module, Sentence *sentence, Annotator *annotator);

/* On one line, for messages. TERM_TYPE prints as `_`. */
const char *term_show(Arena *arena, Name module, const Term *term);
