#include "translate/report/audit.h"

#include "support/map.h"
#include "support/name.h"
#include "support/words.h"
#include "translate/report/call_graph.h"

#include <string.h>

typedef struct {
    Arena *arena;
    Records records;
    Verdict *verdicts;
    NameTable *names;
    MAP(const Record *) by_name;
    Vertices calls;    /* The first are the records. */
    Vertices mentions; /* One for each record, whose `callers` are its users. */
    uint32_t *visits;  /* By vertex. */
    uint32_t visit;
} Audit;

const char *standing_name(Standing standing) {
    static const char *const names[] = {"total", "partial", "fuelled", "deferred", "axiom", "skipped"};
    return names[standing];
}

static const Record *find(Audit *audit, const char *name) {
    return name ? map_get(&audit->by_name, name_of(audit->names, name)) : NULL;
}

static void index_records(Audit *audit) {
    EACH (record, audit->records) {
        const Record *earlier = find(audit, record->name);
        if (!earlier || earlier->standing == STANDING_SKIPPED) {
            map_put(audit->arena, &audit->by_name, name_of(audit->names, record->name), record);
        }
        vec_push(audit->arena, &audit->mentions,
                 (Vertex){.record = record, .standing = record->standing, .reason = record->reason});
    }
}

/* Either may be NULL. */
static void add_user(Audit *audit, const Record *used, const Record *user) {
    if (!used || !user || used == user) {
        return;
    }
    Indices *users = &audit->mentions.items[used - audit->records.items].callers;
    const uint32_t index = (uint32_t)(user - audit->records.items);
    if (!users->count || vec_last(*users) != index) {
        vec_push(audit->arena, users, index);
    }
}

static void link_record(Audit *audit, const Record *record) {
    EACH (name, record->uses) {
        add_user(audit, find(audit, *name), record);
    }
    EACH (name, record->instances) {
        add_user(audit, find(audit, *name), record);
    }
    if (record->role == ROLE_METHOD && record->method) {
        add_user(audit, record, find(audit, record->instance));
    }
}

static void link_records(Audit *audit) {
    index_records(audit);
    EACH (record, audit->records) {
        link_record(audit, record);
    }
}

Indices *audit_users(Arena *arena, Records records) {
    Audit audit = {.arena = arena, .records = records, .names = name_table_new(arena)};
    link_records(&audit);
    Indices *users = NEW_ARRAY(arena, Indices, records.count);
    for (uint32_t i = 0; i < records.count; i++) {
        users[i] = audit.mentions.items[i].callers;
    }
    return users;
}

typedef struct {
    uint32_t vertex;
    Taint taint;
    const Record *nearest; /* The vertex's record, or else the first on the way to the origin. */
    bool in_base;          /* The origin is. */
} Reach;
typedef VEC(Reach) Reaches;

static Reach start_at(Vertices graph, uint32_t index) {
    const Vertex *vertex = &graph.items[index];
    const Record *record = vertex->misused ? NULL : vertex->record;
    const bool asked = record && record->asked && record->standing == vertex->standing;
    return (Reach){index, {record, NULL, vertex->standing, vertex->reason, asked}, record, vertex->in_base};
}

/* Where the library is misused, the origin is the first caller outside it. */
static Reach step_to(Reach reach, Vertices graph, uint32_t vertex) {
    const Record *record = graph.items[vertex].record;
    reach.vertex = vertex;
    if (record && record != reach.nearest && (reach.taint.origin || !graph.items[vertex].in_base)) {
        reach.taint.origin = reach.taint.origin ? reach.taint.origin : record;
        reach.taint.via = reach.nearest;
        reach.nearest = record;
    }
    return reach;
}

/* Extends `reached`, which starts as the origins, breadth first. */
static void spread(Audit *audit, Vertices graph, Reaches *reached) {
    audit->visit++;
    EACH (reach, *reached) {
        audit->visits[reach->vertex] = audit->visit;
    }
    for (uint32_t i = 0; i < reached->count; i++) {
        const Reach reach = reached->items[i];
        EACH (caller, graph.items[reach.vertex].callers) {
            const Record *record = graph.items[*caller].record;
            if (audit->visits[*caller] != audit->visit && !(record && record->standing == STANDING_SKIPPED)) {
                audit->visits[*caller] = audit->visit;
                vec_push(audit->arena, reached, step_to(reach, graph, *caller));
            }
        }
    }
}

/* `deriving` asks for a partial `succ`, but does not permit it to those who call it. */
static bool is_derived_partial(Taint taint) {
    return taint.asked && taint.origin->role == ROLE_METHOD && taint.standing == STANDING_PARTIAL;
}

/* It asks as well for the partial methods of the library that a derived instance hands on. */
static bool is_permitted(const Vertex *vertex, const Reach *reach) {
    const Record *record = vertex->record;
    const Record *origin = reach->taint.origin;
    const char *instance = record->role == ROLE_INSTANCE ? record->name : record->instance;
    if (vertex->derived && reach->taint.standing == STANDING_PARTIAL &&
        (reach->in_base || is_derived_partial(reach->taint))) {
        return true;
    }
    return is_derived_partial(reach->taint) &&
           (record == origin || (instance && origin->instance && strcmp(instance, origin->instance) == 0));
}

static void spread_standing(Audit *audit, Standing standing, bool only_unasked) {
    const Vertices graph = standing >= STANDING_DEFERRED ? audit->mentions : audit->calls;
    Reaches reached = {0};
    for (uint32_t i = 0; i < graph.count; i++) {
        const Reach start = start_at(graph, i);
        if (start.taint.standing == standing &&
            (!only_unasked || !start.taint.asked || is_derived_partial(start.taint))) {
            vec_push(audit->arena, &reached, start);
        }
    }
    if (standing != STANDING_SKIPPED) {
        spread(audit, graph, &reached);
    }
    EACH (reach, reached) {
        Verdict *verdict = reach->vertex < audit->records.count ? &audit->verdicts[reach->vertex] : NULL;
        if (verdict && !reach->taint.origin) {
            reach->taint.origin = graph.items[reach->vertex].record;
        }
        if (verdict && !only_unasked) {
            verdict->standing = standing;
            verdict->taint = reach->taint;
        } else if (verdict && !is_permitted(&graph.items[reach->vertex], reach)) {
            verdict->unasked = reach->taint;
        } else if (verdict) {
            verdict->taint.asked = true;
        }
    }
}

static void spread_notes(Audit *audit) {
    MAP(Reaches *) by_note = {0};
    Names notes = {0};
    for (uint32_t i = 0; i < audit->calls.count; i++) {
        EACH (text, audit->calls.items[i].notes) {
            Name note = name_of(audit->names, *text);
            if (!map_get(&by_note, note)) {
                map_put(audit->arena, &by_note, note, NEW_ARRAY(audit->arena, Reaches, 1));
                vec_push(audit->arena, &notes, note);
            }
            const Record *record = audit->calls.items[i].record;
            vec_push(audit->arena, map_get(&by_note, note),
                     (Reach){.vertex = i, .taint.origin = record, .nearest = record});
        }
    }
    EACH (note, notes) {
        Reaches *reached = map_get(&by_note, *note);
        spread(audit, audit->calls, reached);
        EACH (reach, *reached) {
            if (reach->taint.via && reach->vertex < audit->records.count) {
                vec_push(audit->arena, &audit->verdicts[reach->vertex].notes,
                         arena_format(audit->arena, "in `%s`: %s", reach->taint.origin->name, (*note)->text));
            }
        }
    }
}

/* Tells all that mentions a library's definitions, however indirectly, that those are our model of it. */
static void spread_libraries(Audit *audit) {
    Strings libraries = {0};
    EACH (record, audit->records) {
        if (record->library && !words_contain(libraries, record->library)) {
            vec_push(audit->arena, &libraries, record->library);
        }
    }
    EACH (library, libraries) {
        Reaches reached = {0};
        for (uint32_t i = 0; i < audit->records.count; i++) {
            const char *own = audit->records.items[i].library;
            if (own && strcmp(own, *library) == 0) {
                vec_push(audit->arena, &reached, start_at(audit->mentions, i));
            }
        }
        spread(audit, audit->mentions, &reached);
        const char *note = arena_format(audit->arena, "rests on our model of %s", *library);
        EACH (reach, reached) {
            vec_push(audit->arena, &audit->verdicts[reach->vertex].notes, note);
        }
    }
}

static const char *explain_doubt(Arena *arena, const Record *record, const Verdict *verdict) {
    if (!verdict->doubtful) {
        return record->standing == STANDING_AXIOM
                   ? "its type is known to have a value"
                   : "the type of each axiom under it is known to have a value";
    }
    return verdict->doubtful == record ? "its type is not known to have a value"
                                       : arena_format(arena, "the type of `%s` is not known to have a value",
                                                      verdict->doubtful->name);
}

/* Tells each axiom, and all that rests on one, whether the types are known to have values. */
static void spread_doubt(Audit *audit) {
    Reaches reached = {0};
    for (uint32_t i = 0; i < audit->records.count; i++) {
        if (audit->records.items[i].standing == STANDING_AXIOM && !audit->records.items[i].inhabited) {
            vec_push(audit->arena, &reached, start_at(audit->mentions, i));
        }
    }
    spread(audit, audit->mentions, &reached);
    EACH (reach, reached) {
        audit->verdicts[reach->vertex].doubtful = reach->taint.origin;
    }
    for (uint32_t i = 0; i < audit->records.count; i++) {
        Verdict *verdict = &audit->verdicts[i];
        if (verdict->standing == STANDING_AXIOM) {
            vec_push(audit->arena, &verdict->notes,
                     explain_doubt(audit->arena, &audit->records.items[i], verdict));
        }
    }
}

Verdict *audit_records(Arena *arena, Records records) {
    Audit audit = {.arena = arena,
                   .records = records,
                   .verdicts = NEW_ARRAY(arena, Verdict, records.count),
                   .names = name_table_new(arena),
                   .calls = call_graph_build(arena, records)};
    audit.visits = NEW_ARRAY(arena, uint32_t, audit.calls.count);
    link_records(&audit);
    for (uint32_t i = 0; i < records.count; i++) {
        audit.verdicts[i].users = audit.mentions.items[i].callers;
        vec_append(arena, &audit.verdicts[i].notes, audit.calls.items[i].notes);
    }
    for (Standing standing = STANDING_PARTIAL; standing <= STANDING_SKIPPED; standing++) {
        spread_standing(&audit, standing, false);
        if (standing != STANDING_SKIPPED) {
            spread_standing(&audit, standing, true);
        }
    }
    spread_notes(&audit);
    spread_libraries(&audit);
    spread_doubt(&audit);
    return audit.verdicts;
}
