/* order.c: puts paragraphs after those that they need, for file.h. */
#include "translate/gallina/file.h"

#include <stdlib.h>

typedef struct {
    Paragraph *paragraph;
    bool reached;
    CoqNames needs; /* Sorted. */
    uint32_t next_need;
} Node;

typedef struct {
    Arena *arena, *lasting;
    MAP(Node *) by_name;
    VEC(Node *) path;
} Ordering;

const Mentions *paragraph_mentions(Arena *arena, Paragraph *paragraph) {
    if (!paragraph->mentions) {
        const Mentions mentions = mentions_of(arena, paragraph->sentences);
        paragraph->mentions = arena_copy(arena, &mentions, sizeof mentions);
    }
    return paragraph->mentions;
}

static int compare_names(const void *left, const void *right) {
    return coq_name_compare(*(const CoqName *)left, *(const CoqName *)right);
}

static void add_need(Ordering *ordering, Node *node, CoqName name) {
    if (map_get2(&ordering->by_name, name.base, name.module)) {
        vec_push(ordering->arena, &node->needs, name);
    }
}

static void reach(Ordering *ordering, Node *node) {
    if (node->reached) {
        return;
    }
    node->reached = true;
    const Mentions *mentions = paragraph_mentions(ordering->lasting, node->paragraph);
    EACH (mention, mentions->list) {
        add_need(ordering, node, *mention);
    }
    EACH (name, node->paragraph->after) {
        add_need(ordering, node, *name);
    }
    if (node->needs.count > 1) {
        qsort(node->needs.items, node->needs.count, sizeof(CoqName), compare_names);
    }
    vec_push(ordering->arena, &ordering->path, node);
}

Paragraphs paragraphs_order(Arena *arena, Paragraphs paragraphs) {
    Ordering ordering = {.arena = arena_open_scratch(), .lasting = arena};
    Node *nodes = NEW_ARRAY(ordering.arena, Node, paragraphs.count);
    for (uint32_t i = paragraphs.count; i-- > 0;) {
        nodes[i].paragraph = paragraphs.items[i];
        EACH (name, nodes[i].paragraph->defines) {
            map_put2(ordering.arena, &ordering.by_name, name->base, name->module, &nodes[i]);
        }
    }
    Paragraphs ordered = {0};
    for (uint32_t i = 0; i < paragraphs.count; i++) {
        reach(&ordering, &nodes[i]);
        while (ordering.path.count) {
            Node *node = vec_last(ordering.path);
            if (node->next_need < node->needs.count) {
                CoqName need = node->needs.items[node->next_need++];
                reach(&ordering, map_get2(&ordering.by_name, need.base, need.module));
            } else {
                vec_push(arena, &ordered, node->paragraph);
                ordering.path.count--;
            }
        }
    }
    arena_close(ordering.arena);
    return ordered;
}
