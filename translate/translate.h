/* translate.h: one Haskell module in, one Coq file out.
 *
 * These are pure functions with no shared state, so any number may run at once. Results live in `arena`. */
#pragma once

#include "translate/host.h"

/* The passes recurse over syntax. Run them on a thread with this much (lazily mapped) stack. */
#define TRANSLATE_STACK_SIZE ((size_t)1 << 30)

typedef enum { RECURSION_DEFERRED, RECURSION_FUEL, RECURSION_REJECT } RecursionMode;

typedef enum { COMPAT_NONE, COMPAT_HS_TO_COQ } Compat;

struct TranslateInput {
    InputFile source; /* Literate if its path ends in `.lhs`. */
    LanguageOptions language;
    InputFiles edits;             /* The module's own, then the project's. Earlier files win. */
    InputFile base_edits;         /* The built-in ones, which yield to all others. Optional. */
    InputFile preamble, midamble; /* Optional. */
    InputFile exports; /* What the base modules export, if that is limited: see gallina/export_lists.h. */
    RecursionMode recursion;
    Compat compat;
    bool in_base;        /* The module is part of the base library. */
    bool in_library;     /* It is also of a library that we ship, so edits may stand in for it. */
    bool dependency;     /* It is from another package, so a type error is taken for a limit of ours. */
    bool handwritten;    /* A hand-written Coq file stands for the module, so `coq` is of no use. */
    bool made_elsewhere; /* Its Coq library exists, so `skip module` only keeps it from being written. */
    bool from_flags;     /* The settings are the flags of `hs2coq translate`, which matters to advice. */
    bool strict;         /* What would become an axiom with a warning is an error. */
    /* These change nothing in the other results. */
    bool lint;              /* Check the intermediate form after each pass. A fault is an error. */
    bool compare;           /* Also give a Comparison. */
    const char *dump_after; /* The name of a pass, or NULL. */
};

typedef struct {
    const char *module;
    uint32_t line, column; /* 0 for an import that the language implies. */
    bool boot;             /* {-# SOURCE #-} */
    const char *package;   /* The one that it names, or NULL. */
} ScannedImport;

typedef struct {
    const char *module; /* `Main` if there is no header. */
    bool headerless;
    VEC(ScannedImport) imports;
} ScannedModule;

/* Reads just the header and imports. The list includes the base modules that syntax may need, so that
 * every module that `translate_module` asks the host for is reachable through these lists. */
bool translate_scan(Arena *arena, InputFile source, const LanguageOptions *language, bool in_base, Host *host,
                    Diags *diags, ScannedModule *out);

typedef struct {
    const char *module, *library;
} ModuleRename;
typedef VEC(ModuleRename) ModuleRenames;

/* The `rename module` edits, of which the earlier win. None if the files have errors. */
ModuleRenames translate_module_renames(Arena *arena, InputFiles edits);

/* For the hand-written Coq of the base library: what translate_module does with `TranslateInput.exports`. */
typedef struct CoqExports CoqExports;
CoqExports *translate_read_exports(Arena *arena, Bytes text);
Bytes translate_limit_exports(Arena *arena, const CoqExports *exports, const char *library, Bytes coq);

/* Checks syntax only. */
bool translate_parse(Arena *arena, InputFile source, const LanguageOptions *language, Host *host,
                     Diags *diags);

typedef struct {
    const char *subject;            /* The definition's name. */
    uint32_t line, column;          /* In the Haskell. */
    uint32_t first_line, last_line; /* In the comparison, which still compiles without them. */
} ComparisonCheck;

/* The module's Coq, with an explicit copy of each definition that has implicit arguments. */
typedef struct {
    Bytes coq;
    VEC(ComparisonCheck) checks;
    Strings passed_over; /* Definitions that edits have made incomparable. */
} Comparison;

/* A check that comes to a verdict prints one of these, then its position in `checks`, on a line. */
#define COMPARISON_SAME "hs2coq: same "
#define COMPARISON_DIFFERENT "hs2coq: different "

typedef struct {
    const char *coq_module; /* After `rename module`; NULL after `skip module`, which yields no file. */
    Bytes coq;
    Bytes interface, unfoldings; /* To be handed back through Host.read_module. */
    Bytes report;                /* The source map and audit records: see report/report.h. */
    Comparison comparison;
    Bytes dump;    /* See `dump_after`. It is set even if a later pass fails. */
    bool follower; /* It is merged with other modules, one of which yields the same Coq and the warnings. */
} Translation;

typedef struct {
    const char *name, *summary;
    bool rewrites; /* Otherwise it is an analysis, which changes no term. */
} PassDescription;

/* The passes in order. False past the last. */
bool translate_describe_pass(uint32_t position, PassDescription *out);

/* False if there were errors, and then `out` is of no use. */
bool translate_module(Arena *arena, const TranslateInput *input, Host *host, Diags *diags, Translation *out);
