/* Tarjan's algorithm, with an explicit stack so that a long chain cannot overflow ours. */
#include "support/graph.h"

#include <stdlib.h>

typedef struct {
    uint32_t number; /* Order of discovery, from 1. */
    uint32_t lowest, next_edge;
    bool open, loops;
} Visit;

typedef struct {
    Arena *arena;
    Visit *visits;
    Indices path, open;
    uint32_t discovered;
    Components components;
} Search;

static int compare_nodes(const void *left, const void *right) {
    uint32_t a = *(const uint32_t *)left;
    uint32_t b = *(const uint32_t *)right;
    return (a > b) - (a < b);
}

static void enter(Search *search, uint32_t node) {
    search->discovered++;
    search->visits[node] = (Visit){.number = search->discovered, .lowest = search->discovered, .open = true};
    vec_push(search->arena, &search->path, node);
    vec_push(search->arena, &search->open, node);
}

static void close_component(Search *search, uint32_t root) {
    Component component = {0};
    uint32_t node = 0;
    do {
        node = search->open.items[--search->open.count];
        search->visits[node].open = false;
        vec_push(search->arena, &component.nodes, node);
    } while (node != root);
    qsort(component.nodes.items, component.nodes.count, sizeof node, compare_nodes);
    component.cyclic = component.nodes.count > 1 || search->visits[root].loops;
    vec_push(search->arena, &search->components, component);
}

static void lower_to(Visit *visit, uint32_t number) {
    if (number < visit->lowest) {
        visit->lowest = number;
    }
}

static void step(Search *search, const Indices *edges) {
    uint32_t node = vec_last(search->path);
    Visit *visit = &search->visits[node];
    if (visit->next_edge < edges[node].count) {
        uint32_t target = edges[node].items[visit->next_edge++];
        visit->loops |= target == node;
        if (!search->visits[target].number) {
            enter(search, target);
        } else if (search->visits[target].open) {
            lower_to(visit, search->visits[target].number);
        }
        return;
    }
    search->path.count--;
    if (visit->lowest == visit->number) {
        close_component(search, node);
    } else {
        lower_to(&search->visits[vec_last(search->path)], visit->lowest);
    }
}

Components graph_components(Arena *arena, const Indices *edges, uint32_t node_count) {
    Search search = {.arena = arena, .visits = NEW_ARRAY(arena, Visit, node_count)};
    for (uint32_t root = 0; root < node_count; root++) {
        if (!search.visits[root].number) {
            enter(&search, root);
        }
        while (search.path.count) {
            step(&search, edges);
        }
    }
    return search.components;
}
