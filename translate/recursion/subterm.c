/* An analysis: the counterpart of the recursion trees that Coq keeps for each inductive type, worked out a
 * field at a time.
 *
 * Invariants:
 * - A field has a Tree only if Coq counts it as a subterm. In doubt it has none.
 * - A block is a strongly connected component of the data types of one Coq library. It is found once, and is
 *   then final.
 * - Tuples are nested pairs here, as they are in Coq. */
#include "translate/recursion/subterm.h"

#include "support/graph.h"
#include "support/map.h"

struct Tree {
    VEC(const Tree *) parameters; /* Missing ones are NULL. */
};

struct Trees {
    Arena *arena;
    Tree root;
    MAP(const Component *) blocks; /* For a data type, its group of mutually recursive ones. */
};

Trees *trees_new(Arena *arena) {
    return NEW(arena, Trees, .arena = arena);
}

const Tree *trees_root(const Trees *trees) {
    return &trees->root;
}

/* Only such types can be mutually recursive. Several modules may be merged into one library. */
static bool are_neighbours(const Entity *left, const Entity *right) {
    return left->module == right->module ||
           (left->coq.name.module && left->coq.name.module == right->coq.name.module);
}

/* The data types that one leads to, short of those whose block is known. */
typedef struct {
    Trees *trees;
    Arena *arena;
    VEC(const Entity *) types;
    MAP(const uint32_t *) positions;
} Reach;

static uint32_t position_of(Reach *reach, const Entity *data) {
    if (!map_get(&reach->positions, data)) {
        map_put(reach->arena, &reach->positions, data, NEW(reach->arena, uint32_t, reach->types.count));
        vec_push(reach->arena, &reach->types, data);
    }
    return *map_get(&reach->positions, data);
}

static void add_edges(Reach *reach, Type *type, Indices *edges) {
    type = type_expand(type);
    if (type->kind == TYPE_APP) {
        add_edges(reach, type->as.app.function, edges);
        add_edges(reach, type->as.app.argument, edges);
    } else if (type->kind == TYPE_FORALL) {
        add_edges(reach, type->as.forall.body, edges);
    } else if (type->kind == TYPE_CON && type->as.con->kind == ENTITY_DATA &&
               are_neighbours(type->as.con, reach->types.items[0]) &&
               !map_get(&reach->trees->blocks, type->as.con)) {
        vec_push(reach->arena, edges, position_of(reach, type->as.con));
    }
}

static void find_blocks(Trees *trees, const Entity *data) {
    Arena *arena = trees->arena;
    Reach reach = {.trees = trees, .arena = arena_open_scratch()};
    VEC(Indices) edges = {0};
    for (position_of(&reach, data); edges.count < reach.types.count;) {
        Indices own = {0};
        const Entities constructors = reach.types.items[edges.count]->as.data.constructors;
        EACH (constructor, constructors) {
            if ((*constructor)->type) {
                add_edges(&reach, (*constructor)->type, &own);
            }
        }
        vec_push(reach.arena, &edges, own);
    }
    const Components components = graph_components(arena, edges.items, edges.count);
    EACH (component, components) {
        EACH (node, component->nodes) {
            map_put(arena, &trees->blocks, reach.types.items[*node], component);
        }
    }
    arena_close(reach.arena);
}

/* `inner` occurs in a field of `outer`. */
static bool in_one_block(Trees *trees, const Entity *inner, const Entity *outer) {
    if (inner == outer || !are_neighbours(inner, outer)) {
        return inner == outer;
    }
    if (!map_get(&trees->blocks, inner)) {
        find_blocks(trees, inner);
    }
    return map_get(&trees->blocks, inner) == map_get(&trees->blocks, outer);
}

static const Tree *parameter(const Tree *tree, uint32_t index) {
    return index < tree->parameters.count ? tree->parameters.items[index] : NULL;
}

typedef struct {
    const Entity *data;
    Types parameters; /* As the constructor's result has them. */
    const Tree *tree;
} Whole;

static const Tree *pair_tree(Arena *arena, const Tree *left, const Tree *right) {
    if (!left && !right) {
        return NULL;
    }
    Tree *tree = NEW_ARRAY(arena, Tree, 1);
    vec_push(arena, &tree->parameters, left);
    vec_push(arena, &tree->parameters, right);
    return tree;
}

static const Tree *variable_tree(const Whole *whole, Type *variable) {
    for (uint32_t i = 0; i < whole->parameters.count; i++) {
        if (type_equal(whole->parameters.items[i], variable)) {
            return parameter(whole->tree, i);
        }
    }
    return NULL;
}

static const Tree *type_tree(Trees *trees, const Whole *whole, Type *type) {
    Arena *arena = trees->arena;
    do {
        type = type_scheme(arena, type).body;
    } while (type_is_function(type, NULL, &type));
    Types arguments;
    Type *head = type_spine(arena, type, &arguments);
    if (head->kind == TYPE_VAR && arguments.count == 0) {
        return variable_tree(whole, head);
    }
    if (head->kind != TYPE_CON || head->as.con->kind != ENTITY_DATA || head->as.con->coq.coinductive) {
        return NULL;
    }
    Tree *tree = NEW_ARRAY(arena, Tree, 1);
    bool nested = false;
    EACH (argument, arguments) {
        vec_push(arena, &tree->parameters, type_tree(trees, whole, *argument));
        nested |= vec_last(tree->parameters) != NULL;
    }
    if (nested && entity_is_tuple(head->as.con, NULL)) {
        const Tree *pairs = parameter(tree, 0);
        for (uint32_t i = 1; i < arguments.count; i++) {
            pairs = pair_tree(arena, pairs, parameter(tree, i));
        }
        return pairs;
    }
    if (!in_one_block(trees, head->as.con, whole->data)) {
        return nested ? tree : NULL;
    }
    /* Coq does not look into the arguments of a recursive occurrence: only a parameter that is passed on
     * keeps what lies in it. */
    for (uint32_t i = 0; i < arguments.count; i++) {
        if (type_expand(arguments.items[i])->kind != TYPE_VAR) {
            tree->parameters.items[i] = NULL;
        }
    }
    return tree;
}

const Tree *trees_field(Trees *trees, const Tree *whole, const Entity *constructor, uint32_t index) {
    if (!constructor) {
        return parameter(whole, index);
    }
    Arena *arena = trees->arena;
    if (!constructor->type || !constructor->parent || constructor->parent->coq.coinductive ||
        constructor->coq.presence == COQ_UNAVAILABLE) {
        return NULL;
    }
    Type *field = NULL;
    Type *from = NULL;
    Type *result = type_scheme(arena, constructor->type).body;
    for (uint32_t i = 0; type_is_function(result, &from, &result); i++) {
        field = i == index ? from : field;
    }
    Whole context = {.data = constructor->parent, .tree = whole};
    type_spine(arena, result, &context.parameters);
    return field ? type_tree(trees, &context, field) : NULL;
}
