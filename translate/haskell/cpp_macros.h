/* cpp_macros.h: the macros of a traditional preprocessor, which works on text rather than tokens.
 *
 * A quote of either kind hides macros and comments up to its partner or the end of the line, so a prime in
 * a name does too. A comment vanishes without leaving a space. Parameters are replaced even inside quotes,
 * and arguments are expanded only after that. */
#pragma once

#include "support/diag.h"
#include "support/map.h"
#include "support/name.h"

typedef struct Macro Macro;
typedef struct Expansion Expansion;

/* Start one with `arena`, `names` and `diags` set. */
typedef struct {
    Arena *arena;
    NameTable *names;
    Diags *diags;
    MAP(Macro *) table;
    Set undefined;      /* Names, which a built-in definition must not bring back. */
    bool initials[128]; /* Whether a macro has ever started with this character. */
    VEC(Expansion) stack;
    Buffer arguments;
    size_t produced;
} Macros;

/* A place in NUL-terminated text whose continued lines have been joined. */
typedef struct {
    const char *at;
    Span span;
} CppInput;

/* Those that return `bool` return false after reporting an error. */

/* Reads what follows `#define`, up to the end of the line. */
bool macros_define(Macros *macros, CppInput *input);
void macros_undefine(Macros *macros, Bytes name);
bool macros_defined(Macros *macros, Bytes name);

typedef enum {
    EXPAND_TEXT,      /* A macro's arguments may take in further lines. */
    EXPAND_CONDITION, /* `defined` protects its operand. */
    EXPAND_NOTHING,   /* Only removes comments. */
} ExpandMode;

/* Appends the rest of the line to `out`, and stops at its newline. */
bool macros_expand_line(Macros *macros, CppInput *input, ExpandMode mode, Buffer *out);

/* Skips blanks and comments, but not the end of the line. */
void cpp_skip_blanks(CppInput *input);
/* Takes the C identifier at `*at`, which is empty if there is none. */
Bytes cpp_take_identifier(const char **at);
