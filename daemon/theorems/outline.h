/* outline.h: where a Coq file declares things, and where its modules end.
 *
 * An outline says where to put questions to Coq, and which line to blame. It never says what a theorem rests
 * on. Its names are qualified by the library and by the modules around them. */
#pragma once

#include "support/text.h"
#include "support/vec.h"

typedef enum {
    DECLARED_TERM,     /* With `:=`. */
    DECLARED_INSTANCE, /* The same. */
    DECLARED_PROOF,    /* As a theorem, or by tactics. */
    DECLARED_MODULE,   /* A module or a module type. */
} DeclarationKind;

typedef struct {
    DeclarationKind kind;
    const char *name;
    uint32_t line, column;
    Strings copies; /* The modules after its `:=`, as they are written. */
} Declaration;

/* A functor, a module type or a sealed module: its theorems have no names once it has ended. */
typedef struct {
    const char *name;
    size_t end;         /* Where its `End` starts in Outline.text. */
    Strings parameters; /* Its own, and those of the functors around it. */
    Strings signatures; /* The module types that are open at its end. */
} Enclosure;

typedef struct {
    Bytes text; /* With each `Load` replaced by its file, and nothing after the last module that matters. */
    VEC(Declaration) declarations;
    VEC(Enclosure) enclosures; /* In the order of their ends. */
    const char *problem;       /* Why the outline cannot be relied on, or NULL. */
    uint32_t problem_line;
} Outline;

typedef struct {
    const char *name; /* As a `Load` sentence has it, with its `.v`. */
    Bytes text;
    bool preloaded; /* By coqc's `-l`. */
} LoadedText;
typedef VEC(LoadedText) LoadedTexts;

/* `text` is one that Coq accepts. */
Outline outline_read(Arena *arena, const char *library, Bytes text, LoadedTexts loaded);
