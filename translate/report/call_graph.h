/* call_graph.h: what may run what, with each overloaded definition taken once for each set of dictionaries.
 */
#pragma once

#include "translate/report/report.h"

/* A definition, with some dictionaries and arguments. */
typedef struct {
    const Record *record; /* NULL for what only passes calls on, and for a method of an unknown instance. */
    bool in_base, derived;
    bool misused;       /* It is the library's, and these arguments may break its conditions. */
    Standing standing;  /* Of this alone: total, partial or fuelled. */
    const char *reason; /* NULL if it is total. */
    Strings notes;
    Indices callers;
} Vertex;
typedef VEC(Vertex) Vertices;

/* The first vertices are the records themselves, for any dictionaries and arguments. */
Vertices call_graph_build(Arena *arena, Records records);
