/* program.h: a module between lowering and printing: Gallina that still knows
 * its Haskell types.
 *
 * Lowering leaves each function as one SENTENCE_DEFINITION:
 *     name {type variables} `{constraints} : type := fun arguments => body
 * whose binders are all implicit or generalised, and whose `fun` binds as many
 * arguments as the equations have. Its Vars carry their Haskell types where
 * those are known. (An instance method's own variables and constraints are a
 * `forall` in its type and an outer `fun` in its body.) Each Function of a
 * TERM_LETREC has the same shape. Recursive calls are ordinary names, and every
 * method call is overloaded. passes.c has the order of the passes. */
#pragma once

#include "support/map.h"
#include "translate/edits/edits.h"
#include "translate/entities/world.h"
#include "translate/gallina/file.h"
#include "translate/report/report.h"
#include "translate/translate.h"

typedef struct Definition {
    Entity *entity; /* NULL for what an edit added. */
    CoqName name;
    Span span;
    uint32_t number;         /* Its position in the program. */
    Sentence *sentence;      /* NULL if it is skipped, or part of another definition's
                                sentence. */
    Paragraph paragraph;     /* `sentence` is put in front of whatever else it holds. */
    bool from_edit;          /* The sentence is the user's, and no pass may change it. */
    bool among_types;        /* It belongs before the midamble. */
    bool hidden;             /* It exists for other passes and modules only, and is never
                                printed. */
    bool table;              /* See lower/table.h. */
    bool edited;             /* One of the user's edits has applied to it, or to a name in it. */
    bool retyped;            /* See lower/retyped.h. */
    bool unchecked;          /* Coq must not check its universes. */
    bool derived;            /* By a `deriving` clause. */
    const char *gap;         /* Why its inferred type cannot be stated, or NULL. */
    Name universe;           /* One to declare before it, or NULL. */
    CoqNames operators;      /* What it defines that may get a notation. */
    Sentence *explicit_copy; /* See elaborate/comparison.h. */
    Terms forced;            /* Values that Haskell computes for a strict pattern, and the Gallina omits. */
    Record record;           /* Passes set the standing, reason, notes and hint. */
} Definition;
typedef VEC(Definition *) Definitions;

typedef struct Outlines Outlines;

typedef struct {
    Arena *arena;
    Arena *scratch; /* A pass clears it as it comes to each definition. */
    NameTable *names;
    Diags *diags;
    World *world;
    Edits *edits;
    const TranslateInput *input;
    Host *host;
    Translation *output;
    Arena *tree; /* For `syntax`. Both are NULL once it is lowered. */
    Module *syntax;
    bool stopped; /* A pass has reported errors, and left nothing that the next could work on. */
    Name module;  /* In Coq. */
    Definitions definitions;
    Definitions dispatching;          /* See dispatch/reach.h. */
    MAP(Definition *) by_name;        /* By base name; not the hidden ones. */
    struct Elaboration *elaboration;  /* Of the current definition, until it is rendered. */
    struct Model *model;              /* See elaborate/model_parts.h. */
    Outlines *outlines;               /* See evidence.h. */
    MAP(const Entity *) fact_holders; /* By Coq name: see facts.h. */
    struct Recursion *recursion;      /* From the first pass of recursion/recursion.h to the last. */
    struct Compaction *compaction;    /* See finish/compaction.c. */
    MAP(const struct ConstructorShape *) shapes; /* By constructor: see signature.h. */
    Set taken;                                   /* The base names that the module's own entities have. */
    Set scoped;                                  /* The base names that an `in` or `except in` edit lists. */
    Bytes preamble, midamble;                    /* Decoded. */
    Set supplied;             /* The names that the preamble, the midamble and `add` edits may define. */
    bool supplies_instances;  /* They may define instances, under any name. */
    bool skips_modules;       /* The user has a `skip module` edit. */
    bool unwritten;           /* By `skip module`. */
    bool skipped;             /* The same, and its Coq library is not made by other means either. */
    MAP(const bool *) loaded; /* By skipped module: whether Coq loads it all the same. See presence.c. */
    Names loaders;            /* The libraries through which it does. */
    bool silent;              /* The module's Coq text is of no use, so nothing in it needs a warning. */
} Program;

/* Appends a definition, named as `entity` is. For an edit's, pass NULL and a name. */
Definition *program_add(Program *program, Entity *entity, CoqName name, Span span);
/* NULL for an entity of another module. */
static inline Definition *program_find(const Entity *entity) {
    return entity ? entity->memo.definition : NULL;
}

/* The Coq name of a top-level entity of any module, as seen from inside the
 * definition `within`. */
CoqName program_name(Program *program, Entity *entity, CoqName within);
/* The same; `renamed` tells whether one of this module's edits chose the name. */
CoqName program_rename(Program *program, Entity *entity, CoqName within, bool *renamed);
/* Names the module's own entities, repairing clashes. */
void program_assign_names(Program *program);
/* A TERM_GLOBAL for it. */
Term *program_reference(Program *program, Entity *entity, Types type_arguments);
/* A TERM_GLOBAL for a constant of the base library that has no Haskell
 * declaration. */
Term *program_constant(Program *program, const char *qualified_name);
/* `GHC.Err.patternFailure` at a type. The defaults pass provides its Default
 * instance. */
Term *program_failure(Program *program, Arena *arena, Type *type);
/* `term`, marked as needing `Default type`, which the defaults pass then
 * provides. */
Term *program_needs_default(Program *program, Term *term, Type *type);

/* type_scheme of the entity's type, remembered. */
const Scheme *program_scheme(Program *program, const Entity *entity);

/* Worsens the standing of a definition; a better one than it has is ignored. */
void program_mark(Definition *definition, Standing standing, const char *reason, bool asked);
/* Records the root cause of `reason` as what has made the definition an axiom, or skipped. */
void program_blame(Program *program, Definition *definition, const char *reason);
/* Says that the last warning is about the definition, and has that cause. */
void program_attribute(Program *program, const Definition *definition);
/* Replaces a definition by an axiom of its type, with a comment and a warning
 * at `at` (or at the definition). `reason` completes "`f` is an axiom: ". */
void program_axiomatize(Program *program, Definition *definition, Span at, const char *reason);
/* The same without a warning. The sentence of an axiom keeps its binders until `finish`. */
void program_assume(Program *program, Definition *definition, const char *reason, bool asked);
/* Leaves just a comment, so that what uses the definition becomes an axiom. Warns unless `asked`. */
void program_omit(Program *program, Definition *definition, const char *reason, bool asked);

/* The same with a warning, even where the translation is strict. */
void program_pass_over(Program *program, Definition *definition, const char *reason);

/* A sentence with one function. */
Sentence *program_sentence(Program *program, SentenceKind kind, Function function);
/* A sentence of Coq text. */
Sentence *program_text(Program *program, const char *format, ...) __attribute__((format(printf, 2, 3)));
