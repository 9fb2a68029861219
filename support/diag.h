/* diag.h: places in users' files, and messages about them. */
#pragma once

#include "support/cause.h"
#include "support/codec.h"
#include "support/vec.h"

typedef struct {
    const char *path; /* As shown to the user. */
    Bytes text;
    Indices line_starts; /* Filled by the first message that quotes this source. */
} Source;

/* Lines and columns count from 1, and columns are code points. A zeroed span is no place. */
typedef struct {
    Source *source;
    uint32_t line, column;
} Span;

typedef enum { SEVERITY_ERROR, SEVERITY_WARNING, SEVERITY_NOTE } Severity;

typedef struct {
    Severity severity;
    const char *path;      /* Or NULL. */
    uint32_t line, column; /* Or 0. */
    const char *text;
    const char *excerpt;    /* The source line, or NULL. */
    Cause cause;            /* If it has one, a build may report that in its place. */
    const char *definition; /* With a cause: the Coq name of what it is about, or NULL. */
} Diag;

/* Start one as `Diags diags = {.arena = arena};`. Messages own copies of their text and excerpt. */
typedef struct {
    Arena *arena;
    VEC(Diag) list;
    uint32_t error_count;
} Diags;

void diag_error(Diags *diags, Span span, const char *format, ...) __attribute__((format(printf, 3, 4)));
void diag_warning(Diags *diags, Span span, const char *format, ...) __attribute__((format(printf, 3, 4)));
void diag_note(Diags *diags, Span span, const char *format, ...) __attribute__((format(printf, 3, 4)));
/* Gives the last message its cause. Both texts must live as long as `diags`. */
void diag_attribute(Diags *diags, Cause cause, const char *definition);
/* Copies `diag`. */
void diag_add(Diags *diags, const Diag *diag);

const char *severity_name(Severity severity);
/* Writes `file:line:column: severity: text`, then the source line and a caret. */
void diag_render(Buffer *out, const Diag *diag, bool colour);

void diags_encode(Buffer *out, const Diags *diags);
/* Appends to `diags`. */
bool diags_decode(Decoder *in, Diags *diags);
