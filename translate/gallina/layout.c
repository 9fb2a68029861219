#include "translate/gallina/layout.h"

#include <assert.h>
#include <string.h>

enum { PAGE_WIDTH = 90, INDENT_LIMIT = 56 };

typedef enum { ITEM_TEXT, ITEM_CLOSERS, ITEM_OPEN, ITEM_CLOSE, ITEM_BREAK, ITEM_GAP, ITEM_NEWLINE } ItemKind;

struct LayoutItem {
    ItemKind kind;
    uint32_t count; /* Bytes of text, parentheses, or columns of indentation. */
    const char *text;
    /* On one line: of a text; of a box, with what sticks to its end; of a break, with the piece after it. */
    uint64_t width;
};

struct LayoutBox {
    uint64_t column;
    uint64_t line; /* Where its current piece began. */
    bool fits;
};

static void add(Layout *layout, ItemKind kind, uint32_t count) {
    vec_push(layout->arena, &layout->items, (LayoutItem){.kind = kind, .count = count});
}

void layout_text(Layout *layout, const char *text) {
    LayoutItem item = {.kind = ITEM_TEXT, .text = text};
    for (; text[item.count]; item.count++) {
        item.width += ((unsigned char)text[item.count] & 0xc0) != 0x80;
    }
    vec_push(layout->arena, &layout->items, item);
}

void layout_bytes(Layout *layout, Bytes text) {
    LayoutItem item = {ITEM_TEXT, (uint32_t)text.size, text.data, text.size};
    vec_push(layout->arena, &layout->items, item);
}

void layout_closers(Layout *layout, uint32_t count) {
    add(layout, ITEM_CLOSERS, count);
}

void layout_open(Layout *layout) {
    add(layout, ITEM_OPEN, 0);
}

void layout_close(Layout *layout) {
    add(layout, ITEM_CLOSE, 0);
}

void layout_break(Layout *layout, uint32_t indent) {
    add(layout, ITEM_BREAK, indent);
}

void layout_gap(Layout *layout, uint32_t indent) {
    add(layout, ITEM_GAP, indent);
}

void layout_newline(Layout *layout, uint32_t indent) {
    add(layout, ITEM_NEWLINE, indent);
}

/* Until it is measured, an item's width holds the position at which it starts. */
static void start_measuring(Layout *layout, uint32_t index, uint64_t position) {
    layout->items.items[index].width = position;
    vec_push(layout->arena, &layout->unmeasured, index);
}

static void end_piece(Layout *layout) {
    assert(layout->unmeasured.count);
    uint32_t last = vec_last(layout->unmeasured);
    if (layout->items.items[last].kind != ITEM_OPEN) {
        vec_push(layout->arena, &layout->closed, last);
        layout->unmeasured.count--;
    }
}

static void finish_measuring(Layout *layout, uint64_t position) {
    EACH (index, layout->closed) {
        LayoutItem *item = &layout->items.items[*index];
        item->width = position - item->width;
    }
    layout->closed.count = 0;
}

static void measure(Layout *layout) {
    uint64_t position = 0;
    for (uint32_t i = 0; i < layout->items.count; i++) {
        const LayoutItem *item = &layout->items.items[i];
        switch (item->kind) {
        case ITEM_TEXT:
            position += item->width;
            break;
        case ITEM_CLOSERS:
            position += item->count > 0;
            break;
        case ITEM_OPEN:
            start_measuring(layout, i, position);
            break;
        case ITEM_CLOSE:
            end_piece(layout);
            vec_push(layout->arena, &layout->closed, vec_last(layout->unmeasured));
            layout->unmeasured.count--;
            break;
        case ITEM_BREAK:
        case ITEM_GAP:
        case ITEM_NEWLINE:
            end_piece(layout);
            finish_measuring(layout, position);
            start_measuring(layout, i, position);
            position += item->kind == ITEM_NEWLINE ? PAGE_WIDTH + 1 : 1;
            break;
        }
    }
    finish_measuring(layout, position);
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

static void write_break(Layout *layout, Cursor *cursor, const LayoutItem *item) {
    LayoutBox *box = &vec_last(layout->boxes);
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

void layout_flush(Layout *layout, Buffer *out) {
    measure(layout);
    Cursor cursor = {.out = out};
    EACH (item, layout->items) {
        switch (item->kind) {
        case ITEM_TEXT:
            buffer_add(out, item->text, item->count);
            cursor.column += item->width;
            break;
        case ITEM_CLOSERS:
            write_repeated(&cursor, ')', item->count);
            break;
        case ITEM_OPEN: {
            bool fits = layout->one_line || cursor.column + item->width <= PAGE_WIDTH;
            vec_push(layout->arena, &layout->boxes, (LayoutBox){cursor.column, cursor.line, fits});
            break;
        }
        case ITEM_CLOSE:
            layout->boxes.count--;
            break;
        case ITEM_BREAK:
        case ITEM_GAP:
        case ITEM_NEWLINE:
            write_break(layout, &cursor, item);
            break;
        }
    }
    layout->items.count = 0;
}
