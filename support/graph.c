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
} Tarjan;

static int compare_nodes(const void *left, const void *right) {
    uint32_t a = *(const uint32_t *)left;
    uint32_t b = *(const uint32_t *)right;
    return (a > b) - (a < b);
}

static void enter(Tarjan *tarjan, uint32_t node) {
    tarjan->discovered++;
    tarjan->visits[node] = (Visit){.number = tarjan->discovered, .lowest = tarjan->discovered, .open = true};
    vec_push(tarjan->arena, &tarjan->path, node);
    vec_push(tarjan->arena, &tarjan->open, node);
}

static void close_component(Tarjan *tarjan, uint32_t root) {
    Component component = {0};
    uint32_t node = 0;
    do {
        node = tarjan->open.items[--tarjan->open.count];
        tarjan->visits[node].open = false;
        vec_push(tarjan->arena, &component.nodes, node);
    } while (node != root);
    qsort(component.nodes.items, component.nodes.count, sizeof node, compare_nodes);
    component.cyclic = component.nodes.count > 1 || tarjan->visits[root].loops;
    vec_push(tarjan->arena, &tarjan->components, component);
}

static void lower_to(Visit *visit, uint32_t number) {
    if (number < visit->lowest) {
        visit->lowest = number;
    }
}

static void step(Tarjan *tarjan, const Indices *edges) {
    uint32_t node = vec_last(tarjan->path);
    Visit *visit = &tarjan->visits[node];
    if (visit->next_edge < edges[node].count) {
        uint32_t target = edges[node].items[visit->next_edge++];
        visit->loops |= target == node;
        if (!tarjan->visits[target].number) {
            enter(tarjan, target);
        } else if (tarjan->visits[target].open) {
            lower_to(visit, tarjan->visits[target].number);
        }
        return;
    }
    tarjan->path.count--;
    if (visit->lowest == visit->number) {
        close_component(tarjan, node);
    } else {
        lower_to(&tarjan->visits[vec_last(tarjan->path)], visit->lowest);
    }
}

Components graph_components(Arena *arena, const Indices *edges, uint32_t node_count) {
    Tarjan tarjan = {.arena = arena, .visits = NEW_ARRAY(arena, Visit, node_count)};
    for (uint32_t root = 0; root < node_count; root++) {
        if (!tarjan.visits[root].number) {
            enter(&tarjan, root);
        }
        while (tarjan.path.count) {
            step(&tarjan, edges);
        }
    }
    return tarjan.components;
}
