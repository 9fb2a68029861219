/* host.h: the translator's only window on the outside world.
 *
 * A translation depends on its input and on the answers given here, and on nothing else. So whoever
 * caches one must record each question and its answer, the negative ones too. */
#pragma once

#include "support/diag.h"

typedef struct {
    const char *path; /* As shown in messages; NULL if there is no such file. */
    Bytes text;       /* Raw: the translator decodes it. */
} InputFile;
typedef VEC(InputFile) InputFiles;

typedef enum {
    PART_INTERFACE,  /* Names, types and instances. It does not change with a function's body. */
    PART_UNFOLDINGS, /* Bodies, asked for only when recursion passes through an imported function. */
} ModulePart;

typedef enum {
    MODULE_MISSING,
    MODULE_COQ_ONLY, /* There is no Haskell source, but a hand-written Coq library has this name. */
    MODULE_FOUND,
} ModuleStatus;

typedef struct TranslateInput TranslateInput;

/* Embed this as the first member of your own state. Answers must outlive the translation. */
typedef struct Host Host;
struct Host {
    /* Finds `#include "name"` as written in the file at `from`. */
    bool (*read_include)(Host *host, const char *from, const char *name, InputFile *out);
    /* `module` is a Haskell module that is imported, directly or not. Fills `out` if it is found. */
    ModuleStatus (*read_module)(Host *host, const char *module, ModulePart part, Bytes *out);
    /* The inputs of a module that edits merge with this one. False if there is no such source. Optional. */
    bool (*read_input)(Host *host, const char *module, TranslateInput *out);
};

/* `import name` means `import "package" module as name`, as after Cabal's `mixins`. */
typedef struct {
    const char *name, *package, *module;
} ImportRenaming;

typedef struct {
    Strings extensions; /* As for -X, so language editions and `No` forms too. Later ones win. */
    Strings defines;    /* As for -D: `NAME` or `NAME=text`. */
    VEC(ImportRenaming) renamings;
} LanguageOptions;
