/* layout.h: fits text to the page, in linear time.
 *
 * Text is put into nested boxes. A box remembers the column at which it starts, and its breaks indent from
 * there, up to a limit: so deep terms go down the page instead of off its edge. */
#pragma once

#include "support/text.h"
#include "support/vec.h"

typedef struct LayoutItem LayoutItem;
typedef struct LayoutBox LayoutBox;

/* Start one as `Layout layout = {.arena = arena};`. */
typedef struct {
    Arena *arena;
    bool one_line;
    VEC(LayoutItem) items;
    Indices unmeasured, closed; /* Scratch, kept for the next use. */
    VEC(LayoutBox) boxes;
} Layout;

/* `text` must last until layout_flush. */
void layout_text(Layout *layout, const char *text);
void layout_bytes(Layout *layout, Bytes text);
/* Parentheses that end a chain. They are allowed to overhang, so as not to squeeze its last link. */
void layout_closers(Layout *layout, uint32_t count);

void layout_open(Layout *layout);
void layout_close(Layout *layout);

/* Each is a space or a new line, and must be inside a box. A break is a new line unless its whole box fits;
 */
void layout_break(Layout *layout, uint32_t indent);
/* a gap, if the next piece does not fit or the last one took several lines; */
void layout_gap(Layout *layout, uint32_t indent);
/* and this one always. */
void layout_newline(Layout *layout, uint32_t indent);

/* Writes all that was added, starting at the left margin, and empties the layout. */
void layout_flush(Layout *layout, Buffer *out);
