/* edits.h: hs-to-coq's edit language, read and indexed. Names are normalised, and `GHC.Internal.` dropped. */
#pragma once

#include "translate/gallina/syntax.h"
#include "translate/host.h"

/* With the fields that each kind uses besides `name`. For a module, `name.base` is the whole module name. */
typedef enum {
    EDIT_SKIP,
    EDIT_SKIP_CONSTRUCTOR,
    EDIT_SKIP_CLASS,
    EDIT_SKIP_METHOD,       /* word */
    EDIT_SKIP_EQUATION,     /* patterns */
    EDIT_SKIP_CASE_PATTERN, /* patterns; no name */
    EDIT_SKIP_MODULE,
    EDIT_IMPORT_MODULE,
    EDIT_MANUAL_NOTATION,
    EDIT_RENAME_VALUE,  /* target */
    EDIT_RENAME_TYPE,   /* target */
    EDIT_RENAME_MODULE, /* target */
    EDIT_REWRITE,       /* words; terms: the two sides; no name */
    EDIT_REDEFINE,      /* sentence */
    EDIT_ADD,           /* The module; sentence */
    EDIT_ADD_TYPE,      /* The module; sentence */
    EDIT_AXIOMATIZE_MODULE,
    EDIT_AXIOMATIZE_ORIGINAL_MODULE,
    EDIT_AXIOMATIZE_DEFINITION,
    EDIT_UNAXIOMATIZE_DEFINITION,
    EDIT_ORDER, /* target comes before name. A chain gives one edit for each link. */
    EDIT_PROMOTE,
    EDIT_TERMINATION, /* termination. `nonterminating N` is `termination N deferred`. */
    EDIT_OBLIGATIONS, /* text */
    EDIT_EQUATIONS,
    EDIT_INLINE_MUTUAL,
    EDIT_POLYREC,
    EDIT_COLLAPSE_LET,
    EDIT_SET_TYPE, /* terms: the type, or none */
    EDIT_COINDUCTIVE,
    EDIT_DATA_KINDS,          /* terms */
    EDIT_POLYKINDS,           /* words */
    EDIT_DATA_TYPE_ARGUMENTS, /* words: the parameters; indices */
    EDIT_CLASS_KINDS,
    EDIT_DELETE_UNUSED_TYPE_VARIABLES,
    EDIT_SIMPLE_CLASS,
    EDIT_UNIVERSE,          /* cumulative */
    EDIT_TYPE_SYNONYM,      /* A bare name; word */
    EDIT_SCOPE_VALUE,       /* word */
    EDIT_SCOPE_CONSTRUCTOR, /* word */
    EDIT_DECLARE,           /* The module; text: a Haskell signature or fixity declaration */
    EDIT_KIND_COUNT,
} EditKind; /* `alias module` and `add invariant` are expanded into others as they are read. */

typedef enum { TERMINATION_DEFERRED, TERMINATION_CORECURSIVE, TERMINATION_ANNOTATED } TerminationKind;

typedef struct {
    TerminationKind kind;
    Decrease decrease; /* ANNOTATED. For `{struct 2}` the subject is a number. */
} Termination;

typedef struct {
    EditKind kind;
    Span span;
    CoqName name, target;
    Name word;
    Names words, indices;
    Terms terms; /* Copy before use. */
    Patterns patterns;
    Sentence *sentence;
    Termination termination;
    const char *text;
    bool cumulative;
    CoqName within;  /* `in N`; its base is NULL if there is none. */
    CoqNames except; /* `except in` */
    bool built_in;
    Name internal_spelling; /* A module as it was written, if that began with `GHC.Internal.`. Or NULL. */
    bool used;              /* Set by the look-ups below. */
} Edit;
typedef VEC(Edit *) EditList;

typedef struct Edits Edits;

/* Earlier files win, and `built_in` (optional) comes last. NULL after reporting errors. */
Edits *edits_read(Arena *arena, NameTable *names, Diags *diags, InputFiles files, InputFile built_in);

/* `within` is the definition being translated, or a zeroed name. */
Edit *edits_find(Edits *edits, EditKind kind, CoqName name, CoqName within);
Edit *edits_find_module(Edits *edits, EditKind kind, Name module);
/* Every edit of that kind and name, in order of priority. Kinds without a name take a zeroed one. */
EditList edits_find_all(Edits *edits, EditKind kind, CoqName name, CoqName within);
/* Every edit of a kind, in file order, without marking any as used. */
EditList edits_of_kind(const Edits *edits, EditKind kind);
Edit *edits_find_skipped_method(Edits *edits, CoqName class, Name method);

/* Follows the chain of EDIT_RENAME_VALUE or EDIT_RENAME_TYPE, then renames the module. `renamed` (optional)
 * tells whether any rule but a module's applied. */
CoqName edits_rename(Edits *edits, EditKind kind, CoqName name, CoqName within, bool *renamed);

/* The Coq library for a Haskell module: after `rename module`, and with a leading keyword escaped. */
Name edits_rename_module(Edits *edits, Name module);
/* Takes that escape off a module that an edit names. */
Name edits_haskell_module(const Edits *edits, Name module);

/* Tries each rule once at the root of `term`, and returns the result or `term`. Subterms that a rule's
 * variables matched keep their entities and types. */
Term *edits_rewrite(Edits *edits, Term *term, CoqName within);

/* How often a rule that is not built in has applied so far. */
uint32_t edits_user_rewrites(const Edits *edits);

/* Counts all edits for or `in` a definition as used, because it is not translated. */
void edits_exempt(Edits *edits, CoqName name);
/* Whether any of the user's edits has not been used so far. */
bool edits_any_unused(const Edits *edits);
/* Warns of each user's edit that names something in `module` and was never used, with a "did you mean" from
 * `known`. */
void edits_warn_unused(const Edits *edits, Name module, CoqNames known);
