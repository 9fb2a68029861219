/* order.c: puts paragraphs after those that they need, for file.h. */
#include "support/graph.h"
#include "translate/gallina/file.h"

#include <stdlib.h>

typedef struct Node Node;

typedef struct {
    CoqName name;
    Node *node;
    bool bare; /* It may mean a local, or something from outside that the module defines again. */
} Need;

struct Node {
    Paragraph *paragraph;
    bool reached;
    VEC(Need) needs; /* Sorted. */
    uint32_t next_need;
    uint32_t component;
};

typedef struct {
    Arena *arena, *lasting;
    Name module;
    MAP(Node *) by_name; /* The module's own names are there without it. */
    VEC(Node *) path;
    bool has_bare;
} Ordering;

const Mentions *paragraph_mentions(Arena *arena, Paragraph *paragraph) {
    if (!paragraph->mentions) {
        const Mentions mentions = mentions_of(arena, paragraph->sentences);
        paragraph->mentions = arena_copy(arena, &mentions, sizeof mentions);
    }
    return paragraph->mentions;
}

static int compare_needs(const void *left, const void *right) {
    return coq_name_compare(((const Need *)left)->name, ((const Need *)right)->name);
}

static Name qualifier(const Ordering *ordering, CoqName name) {
    return name.module == ordering->module ? NULL : name.module;
}

static void add_need(Ordering *ordering, Node *node, CoqName name, bool bare) {
    Node *needed = map_get2(&ordering->by_name, name.base, qualifier(ordering, name));
    if (needed) {
        vec_push(ordering->arena, &node->needs, (Need){name, needed, bare});
        ordering->has_bare |= bare;
    }
}

static void find_needs(Ordering *ordering, Node *node, const Set *defined_bare) {
    const Mentions *mentions = paragraph_mentions(ordering->lasting, node->paragraph);
    EACH (mention, mentions->list) {
        if (mention->module || set_has(defined_bare, mention->base)) {
            add_need(ordering, node, *mention, false);
        }
    }
    EACH (base, mentions->bare) {
        add_need(ordering, node, (CoqName){ordering->module, *base}, true);
    }
    EACH (name, node->paragraph->after) {
        add_need(ordering, node, *name, false);
    }
    if (node->needs.count > 1) {
        qsort(node->needs.items, node->needs.count, sizeof(Need), compare_needs);
    }
}

static void find_components(Arena *arena, Node *nodes, uint32_t count) {
    Indices *edges = NEW_ARRAY(arena, Indices, count);
    for (uint32_t i = 0; i < count; i++) {
        EACH (need, nodes[i].needs) {
            vec_push(arena, &edges[i], (uint32_t)(need->node - nodes));
        }
    }
    const Components components = graph_components(arena, edges, count);
    for (uint32_t i = 0; i < components.count; i++) {
        EACH (member, components.items[i].nodes) {
            nodes[*member].component = i;
        }
    }
}

static void reach(Ordering *ordering, Node *node) {
    if (!node->reached) {
        node->reached = true;
        vec_push(ordering->arena, &ordering->path, node);
    }
}

Paragraphs paragraphs_order(Arena *arena, Name module, Paragraphs paragraphs) {
    Ordering ordering = {.arena = arena_open_scratch(), .lasting = arena, .module = module};
    Node *nodes = NEW_ARRAY(ordering.arena, Node, paragraphs.count);
    Set defined_bare = {0};
    for (uint32_t i = paragraphs.count; i-- > 0;) {
        nodes[i].paragraph = paragraphs.items[i];
        EACH (name, nodes[i].paragraph->defines) {
            map_put2(ordering.arena, &ordering.by_name, name->base, qualifier(&ordering, *name), &nodes[i]);
            if (!name->module) {
                set_add(ordering.arena, &defined_bare, name->base);
            }
        }
    }
    for (uint32_t i = 0; i < paragraphs.count; i++) {
        find_needs(&ordering, &nodes[i], &defined_bare);
    }
    if (ordering.has_bare) {
        find_components(ordering.arena, nodes, paragraphs.count);
    }
    Paragraphs ordered = {0};
    for (uint32_t i = 0; i < paragraphs.count; i++) {
        reach(&ordering, &nodes[i]);
        while (ordering.path.count) {
            Node *node = vec_last(ordering.path);
            if (node->next_need == node->needs.count) {
                vec_push(arena, &ordered, node->paragraph);
                ordering.path.count--;
                continue;
            }
            const Need need = node->needs.items[node->next_need++];
            if (!need.bare || need.node->component != node->component) {
                reach(&ordering, need.node);
            }
        }
    }
    arena_close(ordering.arena);
    return ordered;
}
