#include "translate/report/audit.h"

#include "support/graph.h"
#include "support/map.h"
#include "support/name.h"

#include <string.h>

enum { WORD_BITS = 64 };

typedef struct {
    Indices uses, instances;
    Indices methods;   /* Of an instance. */
    uint32_t selector; /* Of a method: the number of the class method that it implements. */
    uint64_t *selects; /* A bit for each class method that running it may select; NULL if none. */
    Indices callers;   /* Those that may run it. */
    uint32_t visit;
} Node;

typedef struct {
    Arena *arena;
    Records records;
    Node *nodes;
    Verdict *verdicts;
    NameTable *names;
    MAP(const Record *) by_name;
    MAP(const uint32_t *) selectors;
    uint32_t selector_count, visit;
    MAP(const Node *) calls; /* By caller and method. */
} Audit;

const char *standing_name(Standing standing) {
    static const char *const names[] = {"total", "partial", "fuelled", "deferred", "axiom", "skipped"};
    return names[standing];
}

static const Record *find(Audit *audit, const char *name) {
    return name ? map_get(&audit->by_name, name_of(audit->names, name)) : NULL;
}

static uint32_t index_of(const Audit *audit, const Record *record) {
    return (uint32_t)(record - audit->records.items);
}

static void index_records(Audit *audit) {
    EACH (record, audit->records) {
        const Record *earlier = find(audit, record->name);
        if (!earlier || earlier->standing == STANDING_SKIPPED) {
            map_put(audit->arena, &audit->by_name, name_of(audit->names, record->name), record);
        }
        Name method =
            record->role == ROLE_METHOD && record->method ? name_of(audit->names, record->method) : NULL;
        if (method && !map_get(&audit->selectors, method)) {
            map_put(audit->arena, &audit->selectors, method,
                    NEW(audit->arena, uint32_t, audit->selector_count));
            audit->selector_count++;
        }
    }
}

static void add_user(Audit *audit, uint32_t used, uint32_t user) {
    Indices *users = &audit->verdicts[used].users;
    if (used != user && !(users->count && vec_last(*users) == user)) {
        vec_push(audit->arena, users, user);
    }
}

static Indices resolve(Audit *audit, Strings names, uint32_t user) {
    Indices found = {0};
    EACH (name, names) {
        const Record *record = find(audit, *name);
        if (record) {
            vec_push(audit->arena, &found, index_of(audit, record));
            add_user(audit, index_of(audit, record), user);
        }
    }
    return found;
}

static uint32_t word_count(const Audit *audit) {
    return audit->selector_count / WORD_BITS + 1;
}

static uint64_t *selects_of(Audit *audit, Node *node) {
    if (!node->selects) {
        node->selects = NEW_ARRAY(audit->arena, uint64_t, word_count(audit));
    }
    return node->selects;
}

static void link_record(Audit *audit, uint32_t index) {
    const Record *record = &audit->records.items[index];
    Node *node = &audit->nodes[index];
    node->uses = resolve(audit, record->uses, index);
    node->instances = resolve(audit, record->instances, index);
    EACH (used, node->uses) {
        vec_push(audit->arena, &audit->nodes[*used].callers, index);
    }
    EACH (method, record->selects) {
        const uint32_t *selector = map_get(&audit->selectors, name_of(audit->names, *method));
        if (selector) {
            selects_of(audit, node)[*selector / WORD_BITS] |= UINT64_C(1) << (*selector % WORD_BITS);
        }
    }
    const Record *instance =
        record->role == ROLE_METHOD && record->method ? find(audit, record->instance) : NULL;
    if (instance) {
        node->selector = *map_get(&audit->selectors, name_of(audit->names, record->method));
        vec_push(audit->arena, &audit->nodes[index_of(audit, instance)].methods, index);
        add_user(audit, index, index_of(audit, instance));
    }
}

static bool absorb(Audit *audit, Node *node, const Node *other) {
    bool grew = false;
    for (uint32_t i = 0; other->selects && i < word_count(audit); i++) {
        grew = grew || (other->selects[i] & ~selects_of(audit, node)[i]);
        selects_of(audit, node)[i] |= other->selects[i];
    }
    return grew;
}

/* Takes in what the node's callees select, and makes callees of those methods of its instances. */
static bool widen(Audit *audit, uint32_t index) {
    Node *node = &audit->nodes[index];
    bool grew = false;
    EACH (used, node->uses) {
        grew = absorb(audit, node, &audit->nodes[*used]) || grew;
    }
    EACH (instance, node->instances) {
        EACH (each, audit->nodes[*instance].methods) {
            Node *method = &audit->nodes[*each];
            if (!node->selects ||
                !(node->selects[method->selector / WORD_BITS] >> (method->selector % WORD_BITS) & 1)) {
                continue;
            }
            grew = absorb(audit, node, method) || grew;
            if (!map_get2(&audit->calls, node, method)) {
                map_put2(audit->arena, &audit->calls, node, method, method);
                vec_push(audit->arena, &method->callers, index);
            }
        }
    }
    return grew;
}

static void find_calls(Audit *audit) {
    Indices *edges = NEW_ARRAY(audit->arena, Indices, audit->records.count);
    for (uint32_t i = 0; i < audit->records.count; i++) {
        vec_append(audit->arena, &edges[i], audit->nodes[i].uses);
        vec_append(audit->arena, &edges[i], audit->nodes[i].instances);
        vec_append(audit->arena, &edges[i], audit->nodes[i].methods);
    }
    Components components = graph_components(audit->arena, edges, audit->records.count);
    EACH (component, components) {
        for (bool grew = true; grew;) {
            grew = false;
            EACH (index, component->nodes) {
                grew = widen(audit, *index) || grew;
            }
        }
    }
}

typedef struct {
    uint32_t index;
    Taint taint;
} Reach;
typedef VEC(Reach) Reaches;

/* Extends `reached`, which starts as the origins, breadth first. */
static void spread(Audit *audit, Reaches *reached, bool by_mention) {
    audit->visit++;
    EACH (reach, *reached) {
        audit->nodes[reach->index].visit = audit->visit;
    }
    for (uint32_t i = 0; i < reached->count; i++) {
        Reach reach = reached->items[i];
        Indices next = by_mention ? audit->verdicts[reach.index].users : audit->nodes[reach.index].callers;
        EACH (user, next) {
            if (audit->nodes[*user].visit != audit->visit &&
                audit->records.items[*user].standing != STANDING_SKIPPED) {
                audit->nodes[*user].visit = audit->visit;
                vec_push(audit->arena, reached,
                         (Reach){*user, {reach.taint.origin, &audit->records.items[reach.index]}});
            }
        }
    }
}

/* `deriving` asks for a partial `succ`, but does not permit it to those who call it. */
static bool is_derived_partial(const Record *record) {
    return record->asked && record->role == ROLE_METHOD && record->standing == STANDING_PARTIAL;
}

static bool is_permitted(const Record *record, const Record *origin) {
    const char *instance = record->role == ROLE_INSTANCE ? record->name : record->instance;
    return is_derived_partial(origin) &&
           (record == origin || (instance && origin->instance && strcmp(instance, origin->instance) == 0));
}

static void spread_standing(Audit *audit, Standing standing, bool only_unasked) {
    Reaches reached = {0};
    EACH (record, audit->records) {
        if (record->standing == standing && (!only_unasked || !record->asked || is_derived_partial(record))) {
            vec_push(audit->arena, &reached, (Reach){index_of(audit, record), {record, NULL}});
        }
    }
    if (standing != STANDING_SKIPPED) {
        spread(audit, &reached, standing >= STANDING_DEFERRED);
    }
    EACH (reach, reached) {
        Verdict *verdict = &audit->verdicts[reach->index];
        if (!only_unasked) {
            verdict->standing = standing;
            verdict->taint = reach->taint;
        } else if (!is_permitted(&audit->records.items[reach->index], reach->taint.origin)) {
            verdict->unasked = reach->taint;
        }
    }
}

static void spread_notes(Audit *audit) {
    MAP(Reaches *) by_note = {0};
    Names notes = {0};
    EACH (record, audit->records) {
        vec_append(audit->arena, &audit->verdicts[index_of(audit, record)].notes, record->notes);
        EACH (text, record->notes) {
            Name note = name_of(audit->names, *text);
            if (!map_get(&by_note, note)) {
                map_put(audit->arena, &by_note, note, NEW_ARRAY(audit->arena, Reaches, 1));
                vec_push(audit->arena, &notes, note);
            }
            vec_push(audit->arena, map_get(&by_note, note), (Reach){index_of(audit, record), {record, NULL}});
        }
    }
    EACH (note, notes) {
        Reaches *reached = map_get(&by_note, *note);
        spread(audit, reached, false);
        EACH (reach, *reached) {
            if (reach->taint.via) {
                vec_push(audit->arena, &audit->verdicts[reach->index].notes,
                         arena_format(audit->arena, "in `%s`: %s", reach->taint.origin->name, (*note)->text));
            }
        }
    }
}

Verdict *audit_records(Arena *arena, Records records) {
    Audit audit = {.arena = arena,
                   .records = records,
                   .nodes = NEW_ARRAY(arena, Node, records.count),
                   .verdicts = NEW_ARRAY(arena, Verdict, records.count),
                   .names = name_table_new(arena)};
    index_records(&audit);
    for (uint32_t i = 0; i < records.count; i++) {
        link_record(&audit, i);
    }
    find_calls(&audit);
    for (Standing standing = STANDING_PARTIAL; standing <= STANDING_SKIPPED; standing++) {
        spread_standing(&audit, standing, false);
        if (standing != STANDING_SKIPPED) {
            spread_standing(&audit, standing, true);
        }
    }
    spread_notes(&audit);
    return audit.verdicts;
}
