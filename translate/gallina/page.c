#include "translate/gallina/page.h"

#include <assert.h>
#include <string.h>

enum { PAGE_WIDTH = 90, INDENT_LIMIT = 56 };

typedef enum { ITEM_TEXT, ITEM_CLOSERS, ITEM_OPEN, ITEM_CLOSE, ITEM_BREAK, ITEM_GAP, ITEM_NEWLINE } ItemKind;

struct PageItem {
    ItemKind kind;
    uint32_t count; /* Bytes of text, parentheses, or columns of indentation. */
    const char *text;
    /* On one line: of a text; of a box, with what sticks to its end; of a break, with the piece after it. */
    uint64_t width;
};

struct PageBox {
    uint64_t column;
    uint64_t line; /* Where its current piece began. */
    bool fits;
};

static void add(Page *page, ItemKind kind, uint32_t count) {
    vec_push(page->arena, &page->items, (PageItem){.kind = kind, .count = count});
}

void page_text(Page *page, const char *text) {
    PageItem item = {.kind = ITEM_TEXT, .text = text};
    for (; text[item.count]; item.count++) {
        item.width += ((unsigned char)text[item.count] & 0xc0) != 0x80;
    }
    vec_push(page->arena, &page->items, item);
}

void page_bytes(Page *page, Bytes text) {
    PageItem item = {ITEM_TEXT, (uint32_t)text.size, text.data, text.size};
    vec_push(page->arena, &page->items, item);
}

void page_closers(Page *page, uint32_t count) {
    add(page, ITEM_CLOSERS, count);
}

void page_open(Page *page) {
    add(page, ITEM_OPEN, 0);
}

void page_close(Page *page) {
    add(page, ITEM_CLOSE, 0);
}

void page_break(Page *page, uint32_t indent) {
    add(page, ITEM_BREAK, indent);
}

void page_gap(Page *page, uint32_t indent) {
    add(page, ITEM_GAP, indent);
}

void page_newline(Page *page, uint32_t indent) {
    add(page, ITEM_NEWLINE, indent);
}

/* Until it is measured, an item's width holds the position at which it starts. */
static void start_measuring(Page *page, uint32_t index, uint64_t position) {
    page->items.items[index].width = position;
    vec_push(page->arena, &page->unmeasured, index);
}

static void end_piece(Page *page) {
    assert(page->unmeasured.count);
    uint32_t last = vec_last(page->unmeasured);
    if (page->items.items[last].kind != ITEM_OPEN) {
        vec_push(page->arena, &page->closed, last);
        page->unmeasured.count--;
    }
}

static void finish_measuring(Page *page, uint64_t position) {
    EACH (index, page->closed) {
        PageItem *item = &page->items.items[*index];
        item->width = position - item->width;
    }
    page->closed.count = 0;
}

static void measure(Page *page) {
    uint64_t position = 0;
    for (uint32_t i = 0; i < page->items.count; i++) {
        const PageItem *item = &page->items.items[i];
        switch (item->kind) {
        case ITEM_TEXT:
            position += item->width;
            break;
        case ITEM_CLOSERS:
            position += item->count > 0;
            break;
        case ITEM_OPEN:
            start_measuring(page, i, position);
            break;
        case ITEM_CLOSE:
            end_piece(page);
            vec_push(page->arena, &page->closed, vec_last(page->unmeasured));
            page->unmeasured.count--;
            break;
        case ITEM_BREAK:
        case ITEM_GAP:
        case ITEM_NEWLINE:
            end_piece(page);
            finish_measuring(page, position);
            start_measuring(page, i, position);
            position += item->kind == ITEM_NEWLINE ? PAGE_WIDTH + 1 : 1;
            break;
        }
    }
    finish_measuring(page, position);
}

typedef struct {
    Buffer *out;
    uint64_t line, column;
} Cursor;

static void write_repeated(Cursor *cursor, char character, uint64_t count) {
    char run[INDENT_LIMIT];
    memset(run, character, sizeof run);
    cursor->column += count;
    while (count > 0) {
        size_t size = count < sizeof run ? count : sizeof run;
        buffer_add(cursor->out, run, size);
        count -= size;
    }
}

static void write_break(Page *page, Cursor *cursor, const PageItem *item) {
    PageBox *box = &vec_last(page->boxes);
    uint64_t indent = box->column + item->count < INDENT_LIMIT ? box->column + item->count : INDENT_LIMIT;
    bool stays = item->kind == ITEM_GAP && box->line == cursor->line &&
                 (cursor->column + item->width <= PAGE_WIDTH || cursor->column < indent + 2);
    if (box->fits || stays) {
        buffer_add_char(cursor->out, ' ');
        cursor->column++;
        return;
    }
    buffer_add_char(cursor->out, '\n');
    cursor->column = 0;
    box->line = ++cursor->line;
    write_repeated(cursor, ' ', indent);
}

void page_flush(Page *page, Buffer *out) {
    measure(page);
    Cursor cursor = {.out = out};
    EACH (item, page->items) {
        switch (item->kind) {
        case ITEM_TEXT:
            buffer_add(out, item->text, item->count);
            cursor.column += item->width;
            break;
        case ITEM_CLOSERS:
            write_repeated(&cursor, ')', item->count);
            break;
        case ITEM_OPEN: {
            bool fits = page->one_line || cursor.column + item->width <= PAGE_WIDTH;
            vec_push(page->arena, &page->boxes, (PageBox){cursor.column, cursor.line, fits});
            break;
        }
        case ITEM_CLOSE:
            page->boxes.count--;
            break;
        case ITEM_BREAK:
        case ITEM_GAP:
        case ITEM_NEWLINE:
            write_break(page, &cursor, item);
            break;
        }
    }
    page->items.count = 0;
}
