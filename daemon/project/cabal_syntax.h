/* cabal_syntax.h: the fields and sections of a package description, laid out by indentation or by braces. */
#pragma once

#include "support/diag.h"

enum { CABAL_DEEPEST = 100 };

/* What hpack makes of the modules in a component's folders that it does not list. */
typedef enum { UNLISTED_IGNORED, UNLISTED_EXPOSED, UNLISTED_OTHER } UnlistedModules;

/* A field, `name: text`, or a section, `name text` with entries below it. */
typedef struct CabalEntry CabalEntry;
typedef VEC(CabalEntry *) CabalEntries;
struct CabalEntry {
    const char *name; /* In lower case. */
    Buffer text;      /* Its lines, joined by spaces. */
    bool is_field;
    bool braced; /* It ends at `}` instead of by indentation. */
    UnlistedModules unlisted;
    Source *source;
    uint32_t line, indent;
    CabalEntries entries;
};

/* `source` is from `encoding_decode`. */
bool cabal_read_entries(Arena *arena, Source *source, Diags *diags, CabalEntries *out);
Span cabal_place(const CabalEntry *entry);
/* The items of a list. One that starts with `"` is a Haskell string; other quotes are plain text. */
Strings cabal_words(Arena *arena, const CabalEntry *entry);
/* Cabal ignores case in field, section and flag names. */
const char *cabal_lower_case(Arena *arena, const char *text, size_t length);
