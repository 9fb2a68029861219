/* graph.h: strongly connected components of a directed graph whose nodes are 0, 1, 2, ... */
#pragma once

#include "support/vec.h"

#include <stdbool.h>

typedef struct {
    Indices nodes; /* Ascending. */
    bool cyclic;   /* Several nodes, or one with an edge to itself. */
} Component;
typedef VEC(Component) Components;

/* `edges[i]` lists what node i depends on. Each component comes after those that it depends on;
 * otherwise the order is depth first, taking nodes and edges as given. Linear, and uses no call stack. */
Components graph_components(Arena *arena, const Indices *edges, uint32_t node_count);
