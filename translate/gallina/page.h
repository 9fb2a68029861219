/* page.h: fits text to the page, in linear time.
 *
 * Text is put into nested boxes. A box remembers the column at which it starts, and its breaks indent from
 * there, up to a limit: so deep terms go down the page instead of off its edge. */
#pragma once

#include "support/text.h"
#include "support/vec.h"

typedef struct PageItem PageItem;
typedef struct PageBox PageBox;

/* Start one as `Page page = {.arena = arena};`. */
typedef struct {
    Arena *arena;
    bool one_line;
    VEC(PageItem) items;
    Indices unmeasured, closed; /* Scratch, kept for the next use. */
    VEC(PageBox) boxes;
} Page;

/* `text` must last until page_flush. */
void page_text(Page *page, const char *text);
void page_bytes(Page *page, Bytes text);
/* Parentheses that end a chain. They are allowed to overhang, so as not to squeeze its last link. */
void page_closers(Page *page, uint32_t count);

void page_open(Page *page);
void page_close(Page *page);

/* Each is a space or a new line, and must be in a box. A break is a new line unless its whole box fits; */
void page_break(Page *page, uint32_t indent);
/* a gap, if the next piece does not fit or the last one took several lines; */
void page_gap(Page *page, uint32_t indent);
/* and this one always. */
void page_newline(Page *page, uint32_t indent);

/* Writes all that was added, starting at the left margin, and empties the page. */
void page_flush(Page *page, Buffer *out);
