/* The graph is what specialising the project would give: a vertex for each body at each list of dictionaries
 * that some call passes, and at the ranges of its arguments if it hands those on.
 *
 * - A dictionary is a Witness, and equal ones are shared. NULL is that of a caller whom we do not know: what
 *   its methods do is that caller's concern, but for what the class itself states of them.
 * - A hidden dictionary may be any that escapes. So each escape calls whatever method is selected from a
 * hidden dictionary anywhere, and whoever lets it escape bears the consequences.
 * - Polymorphic recursion builds dictionaries without end. Those that grow too deep, or too many, escape
 *   one instance at a time, which ends it.
 * - Under a vouched call nothing in the base library or in derived code fails. The user's own code still may.
 */
#include "translate/report/call_graph.h"

#include "support/map.h"
#include "support/name.h"
#include "translate/report/condition.h"

#include <string.h>

enum { SHALLOW_WITNESS = 4, DEEPEST_WITNESS = 32, LONGEST_ALIAS = 16 };
/* Of one body: its versions with a witness that is not shallow, and with one that has a context. */
enum { MOST_DEEP_VERSIONS = 64, MOST_NESTED_VERSIONS = 4096 };

/* A record with its summary. */
typedef struct {
    const Record *record;
    Summary summary;
    uint32_t deep_versions, nested_versions;
    bool hands_on; /* Some call has one of its arguments for an argument. */
} Summarised;

typedef struct Witness Witness;
typedef VEC(const Witness *) Witnesses;
struct Witness {
    Summarised *instance; /* NULL for the hidden one. */
    Witnesses context;
    uint32_t depth;
};

/* What a call supplies. */
typedef struct {
    Witnesses witnesses;
    Range ranges[ESTIMATE_COUNT];
    bool vouched;
} Supply;

typedef struct {
    Summarised *unit;
    const Body *body;
    Supply supply;
    uint32_t vertex;
} Specialisation;

typedef struct {
    const Witness *witness;
    uint32_t vertex;
} Escape;

typedef struct {
    Name method;
    Supply supply;
} HiddenSelection;

typedef struct {
    Arena *arena;
    NameTable *names;
    Vertices vertices;
    MAP(Summarised *) units, instances; /* By name. */
    MAP(Summarised *) methods;          /* By the names of the instance and of the class method. */
    MAP(const Body *) contracts;        /* By the name of the class method. */
    MAP(const Witness *) witnesses;
    MAP(const uint32_t *) known; /* Vertices, by a key or by the witness that escapes. */
    Buffer key;
    Witness hidden;
    VEC(Specialisation) versions;
    VEC(Escape) escapes;
    VEC(HiddenSelection) selections; /* From the hidden dictionary. */
    Set selected;
} GraphBuilder;

static uint32_t add_vertex(GraphBuilder *builder, Vertex vertex) {
    vec_push(builder->arena, &builder->vertices, vertex);
    return builder->vertices.count - 1;
}

static void add_edge(GraphBuilder *builder, uint32_t caller, uint32_t callee) {
    Indices *callers = &builder->vertices.items[callee].callers;
    if (!callers->count || vec_last(*callers) != caller) {
        vec_push(builder->arena, callers, caller);
    }
}

/* Equal for equal arguments. `ranges` may be NULL. */
static Name key_of(GraphBuilder *builder, const void *subject, uint32_t flags, Witnesses witnesses,
                   const Range *ranges) {
    builder->key.size = 0;
    encode_number(&builder->key, (uintptr_t)subject);
    encode_number(&builder->key, flags);
    encode_number(&builder->key, witnesses.count);
    EACH (witness, witnesses) {
        encode_number(&builder->key, (uintptr_t)*witness);
    }
    for (uint32_t i = 0; ranges && i < ESTIMATE_COUNT; i++) {
        range_encode(&builder->key, ranges[i]);
    }
    return name_intern(builder->names, buffer_bytes(&builder->key));
}

static Supply supply_of(Witnesses witnesses) {
    return (Supply){witnesses, {RANGE_ALL, RANGE_ALL, RANGE_ALL, RANGE_ALL}, false};
}

/* Dictionaries */

static const Witness *witness_of(GraphBuilder *builder, Summarised *instance, Witnesses context) {
    const Name key = key_of(builder, instance, 0, context, NULL);
    if (!map_get(&builder->witnesses, key)) {
        Witness *witness = NEW(builder->arena, Witness, instance, context, 1);
        EACH (part, context) {
            witness->depth = *part && (*part)->depth >= witness->depth ? (*part)->depth + 1 : witness->depth;
        }
        map_put(builder->arena, &builder->witnesses, key, witness);
    }
    return map_get(&builder->witnesses, key);
}

static Witnesses resolve_all(GraphBuilder *builder, DictionaryForms dictionaries, Witnesses givens,
                             uint32_t depth);

static const Witness *resolve(GraphBuilder *builder, const DictionaryForm *dictionary, Witnesses givens,
                              uint32_t depth) {
    if (dictionary->kind == DICTIONARY_HIDDEN || depth > DEEPEST_WITNESS) {
        return &builder->hidden;
    }
    if (dictionary->kind == DICTIONARY_GIVEN) {
        return dictionary->index < givens.count ? givens.items[dictionary->index] : NULL;
    }
    if (dictionary->kind == DICTIONARY_INSTANCE) {
        Summarised *instance = map_get(&builder->instances, name_of(builder->names, dictionary->instance));
        return instance
                   ? witness_of(builder, instance, resolve_all(builder, dictionary->parts, givens, depth))
                   : NULL;
    }
    const Witness *whole = resolve(builder, dictionary->parts.items[0], givens, depth);
    if (!whole || !whole->instance) {
        return whole;
    }
    const DictionaryForms superclasses = whole->instance->summary.superclasses;
    return dictionary->index < superclasses.count
               ? resolve(builder, superclasses.items[dictionary->index], whole->context, depth + 1)
               : NULL;
}

static Witnesses resolve_all(GraphBuilder *builder, DictionaryForms dictionaries, Witnesses givens,
                             uint32_t depth) {
    Witnesses witnesses = {0};
    EACH (dictionary, dictionaries) {
        vec_push(builder->arena, &witnesses, resolve(builder, *dictionary, givens, depth));
    }
    return witnesses;
}

static void escape(GraphBuilder *builder, uint32_t caller, const Witness *witness) {
    if (!witness || !witness->instance) {
        return;
    }
    const uint32_t *known = map_get(&builder->known, witness);
    const uint32_t vertex = known ? *known : add_vertex(builder, (Vertex){0});
    add_edge(builder, caller, vertex);
    if (known) {
        return;
    }
    map_put(builder->arena, &builder->known, witness, NEW(builder->arena, uint32_t, vertex));
    vec_push(builder->arena, &builder->escapes, (Escape){witness, vertex});
    EACH (superclass, witness->instance->summary.superclasses) {
        if (witness->depth <= 2 * DEEPEST_WITNESS) {
            escape(builder, vertex, resolve(builder, *superclass, witness->context, 0));
        }
    }
}

/* Each instance in the witness escapes with a hidden context. So however many witnesses escape in this way,
 * there is at most one vertex for each instance. `seen` keeps a shared part from being walked twice. */
static void escape_in_parts(GraphBuilder *builder, uint32_t caller, const Witness *witness, Set *seen) {
    if (!witness || !witness->instance || !set_add(builder->arena, seen, witness)) {
        return;
    }
    Witnesses context = {0};
    EACH (part, witness->context) {
        escape_in_parts(builder, caller, *part, seen);
        vec_push(builder->arena, &context, &builder->hidden);
    }
    escape(builder, caller, witness_of(builder, witness->instance, context));
}

/* Lets those escape that are too deep for `unit`. */
static Witnesses widen(GraphBuilder *builder, uint32_t caller, const Summarised *unit, Witnesses witnesses) {
    const uint32_t limit = unit->nested_versions >= MOST_NESTED_VERSIONS ? 1
                           : unit->deep_versions >= MOST_DEEP_VERSIONS   ? SHALLOW_WITNESS
                                                                         : DEEPEST_WITNESS;
    Witnesses widened = {0};
    Set seen = {0};
    EACH (witness, witnesses) {
        const bool deep = *witness && (*witness)->depth > limit;
        if (deep) {
            escape_in_parts(builder, caller, *witness, &seen);
        }
        vec_push(builder->arena, &widened, deep ? &builder->hidden : *witness);
    }
    return widened;
}

static bool has_deeper(Witnesses witnesses, uint32_t depth) {
    EACH (witness, witnesses) {
        if (*witness && (*witness)->depth > depth) {
            return true;
        }
    }
    return false;
}

/* Arguments */

static Range settle(GraphBuilder *builder, Estimate estimate, Witnesses givens, bool is_gap) {
    const Witness *witness = estimate.type ? resolve(builder, estimate.type, givens, 0) : NULL;
    if (!witness || !witness->instance) {
        return estimate.range;
    }
    const NumberType type = witness->instance->summary.type;
    const bool inexact = type.kind == NUMBER_WRAPPING || type.kind == NUMBER_ROUNDED;
    const bool valid = type.kind != NUMBER_NONE && range_is_within(estimate.constants, type.bounds) &&
                       !(estimate.computed && inexact);
    Range range = valid ? estimate.range : RANGE_ALL;
    if (!is_gap && number_is_whole(type)) {
        Range bounds = type.bounds;
        bounds.low += range.without & WITHOUT_MINIMUM && bounds.low > -RANGE_LIMIT;
        bounds.high -= range.without & WITHOUT_MAXIMUM && bounds.high < RANGE_LIMIT;
        range = range_meet(range, bounds);
        range = range_is_empty(range) && estimate.computed ? type.bounds : range;
    }
    range.without &= WITHOUT_ZERO | WITHOUT_MINUS_ONE;
    return number_is_whole(type) ? range_tighten(range) : range;
}

/* `global` may be NULL. */
static Range range_of_global(GraphBuilder *builder, const char *global) {
    Range range = RANGE_ALL;
    for (uint32_t i = 0; global && i < LONGEST_ALIAS; i++) {
        const Summarised *unit = map_get(&builder->units, name_of(builder->names, global));
        const Estimate *value = unit ? unit->summary.value : NULL;
        range = value ? range_meet(range, value->range) : range;
        global = value ? value->global : NULL;
    }
    return range;
}

static void settle_all(GraphBuilder *builder, const Estimate *estimates, const Supply *caller, Range *out) {
    for (uint32_t i = 0; i < ESTIMATE_COUNT; i++) {
        out[i] = settle(builder, estimates[i], caller->witnesses, i == ESTIMATE_GAP);
        out[i] = range_meet(out[i], range_of_global(builder, estimates[i].global));
        if (estimates[i].parameter) {
            out[i] = range_meet(out[i], caller->ranges[estimates[i].parameter - 1]);
        }
    }
    Range gap = range_meet(out[ESTIMATE_GAP], range_subtract(out[0], out[1]));
    if (estimates[0].parameter == 1 && estimates[1].parameter == 2) {
        gap = range_meet(gap, caller->ranges[ESTIMATE_GAP]);
    } else if (estimates[0].parameter == 2 && estimates[1].parameter == 1) {
        gap = range_meet(gap, range_negate(caller->ranges[ESTIMATE_GAP]));
    }
    out[ESTIMATE_GAP] = gap;
}

/* The position, from 1, of the first condition that may not hold; else 0. */
static uint32_t find_breach(Strings conditions, const Supply *supply, NumberType type) {
    for (uint32_t i = 0; !supply->vouched && i < conditions.count; i++) {
        if (!condition_holds(conditions.items[i], supply->ranges, type)) {
            return i + 1;
        }
    }
    return 0;
}

/* Vertices */

/* `callee` is a name, and then perhaps the instance that it is in. */
static const char *explain_breach(Arena *arena, const char *callee, const char *condition) {
    const int length = (int)strcspn(callee, " ");
    return arena_format(arena, "`%.*s`%s may fail unless %s", length, callee, callee + length,
                        condition_show(arena, condition));
}

static Vertex vertex_of(GraphBuilder *builder, const Summarised *unit, const Body *body,
                        const Supply *supply) {
    const Record *record = unit->record;
    const uint32_t breach = find_breach(body->safe_if, supply, unit->summary.type);
    Vertex vertex = {.record = record, .in_base = unit->summary.in_base, .derived = unit->summary.derived};
    const bool cleared = supply->vouched || (body->safe_if.count && !breach);
    if (breach && record->standing <= STANDING_PARTIAL && vertex.in_base) {
        vertex.standing = STANDING_PARTIAL;
        vertex.reason = explain_breach(builder->arena, record->haskell, body->safe_if.items[breach - 1]);
        vertex.misused = true;
    } else if (record->standing == STANDING_FUELLED || (record->standing == STANDING_PARTIAL && !cleared)) {
        vertex.standing = record->standing;
        vertex.reason = record->reason;
    }
    if (!supply->vouched) {
        vec_join(builder->arena, &vertex.notes, record->notes);
    }
    if (find_breach(body->exact_if, supply, (NumberType){NUMBER_EXACT, unit->summary.type.bounds})) {
        vec_push(builder->arena, &vertex.notes, WIDTH_NOTE);
    }
    return vertex;
}

static Name version_key(GraphBuilder *builder, const Summarised *unit, const Body *body,
                        const Supply *supply) {
    const bool sensitive = unit->hands_on || body->safe_if.count || body->exact_if.count;
    return key_of(builder, body, supply->vouched, supply->witnesses,
                  sensitive && !supply->vouched ? supply->ranges : NULL);
}

static uint32_t add_version(GraphBuilder *builder, Summarised *unit, const Body *body, const Supply *supply) {
    const uint32_t vertex = add_vertex(builder, vertex_of(builder, unit, body, supply));
    map_put(builder->arena, &builder->known, version_key(builder, unit, body, supply),
            NEW(builder->arena, uint32_t, vertex));
    vec_push(builder->arena, &builder->versions, (Specialisation){unit, body, *supply, vertex});
    unit->deep_versions += has_deeper(supply->witnesses, SHALLOW_WITNESS);
    unit->nested_versions += has_deeper(supply->witnesses, 1);
    return vertex;
}

static void call_body(GraphBuilder *builder, uint32_t caller, Summarised *unit, const Body *body,
                      Supply supply) {
    if (has_deeper(supply.witnesses, 1)) {
        supply.witnesses = widen(builder, caller, unit, supply.witnesses);
    }
    while (supply.witnesses.count && !vec_last(supply.witnesses)) {
        supply.witnesses.count--;
    }
    supply.vouched &= unit->summary.in_base || unit->summary.derived;
    const uint32_t *known = map_get(&builder->known, version_key(builder, unit, body, &supply));
    add_edge(builder, caller, known ? *known : add_version(builder, unit, body, &supply));
}

/* The first witness of `supply` is an instance's. False if that has no such method. */
static bool call_method(GraphBuilder *builder, uint32_t caller, Name method, Supply supply) {
    const Witnesses given = supply.witnesses;
    const Witness *witness = given.items[0];
    Summarised *unit =
        map_get2(&builder->methods, name_of(builder->names, witness->instance->summary.instance), method);
    if (unit) {
        supply.witnesses = VEC_SLICE(witness->context, 0U, witness->context.count);
        vec_append(builder->arena, &supply.witnesses, VEC_SLICE(given, 1U, given.count));
        call_body(builder, caller, unit, unit->summary.bodies.items, supply);
    }
    return unit != NULL;
}

static void call_unknown_method(GraphBuilder *builder, uint32_t caller, Name method, const Supply *supply) {
    const Body *contract = map_get(&builder->contracts, method);
    const uint32_t breach = contract ? find_breach(contract->safe_if, supply, NO_NUMBER) : 0;
    if (breach) {
        const char *reason =
            explain_breach(builder->arena, contract->haskell, contract->safe_if.items[breach - 1]);
        const Vertex vertex = {
            .in_base = true, .misused = true, .standing = STANDING_PARTIAL, .reason = reason};
        add_edge(builder, caller, add_vertex(builder, vertex));
    }
}

static void call_name(GraphBuilder *builder, uint32_t caller, Name name, const Supply *supply, bool textual) {
    Summarised *unit = map_get(&builder->units, name);
    if (unit) {
        /* Coq text gets Coq's division, which does not throw. */
        Supply passed = *supply;
        passed.vouched |=
            textual && unit->record->standing == STANDING_TOTAL &&
            (unit->summary.bodies.items[0].safe_if.count || unit->summary.bodies.items[0].exact_if.count);
        call_body(builder, caller, unit, unit->summary.bodies.items, passed);
    }
    const Witness *first = supply->witnesses.count ? supply->witnesses.items[0] : NULL;
    if (first == &builder->hidden &&
        set_add(builder->arena, &builder->selected,
                key_of(builder, name, supply->vouched, supply->witnesses, supply->ranges))) {
        vec_push(builder->arena, &builder->selections, (HiddenSelection){name, *supply});
    }
    if (!(first && first->instance && call_method(builder, caller, name, *supply)) && !unit && !textual) {
        call_unknown_method(builder, caller, name, supply);
    }
}

static void follow_call(GraphBuilder *builder, const Specialisation *version, const SummaryCall *call) {
    const Witnesses givens = version->supply.witnesses;
    Supply supply = supply_of(resolve_all(builder, call->dictionaries, givens, 0));
    supply.vouched = call->vouched || version->supply.vouched;
    if (call->estimates) {
        settle_all(builder, call->estimates, &version->supply, supply.ranges);
    }
    if (call->name) {
        call_name(builder, version->vertex, name_of(builder->names, call->name), &supply, call->textual);
        return;
    }
    const Body *local = &version->unit->summary.bodies.items[call->body];
    const Witnesses own = supply.witnesses;
    supply = version->supply;
    supply.witnesses = (Witnesses){0};
    for (uint32_t i = 0; i < local->inherited; i++) {
        vec_push(builder->arena, &supply.witnesses, i < givens.count ? givens.items[i] : NULL);
    }
    vec_append(builder->arena, &supply.witnesses, own);
    call_body(builder, version->vertex, version->unit, local, supply);
}

static void follow(GraphBuilder *builder, Specialisation version) {
    if (version.unit->record->standing == STANDING_SKIPPED) {
        return;
    }
    EACH (call, version.body->calls) {
        follow_call(builder, &version, call);
    }
    EACH (dictionary, version.body->escapes) {
        escape(builder, version.vertex, resolve(builder, *dictionary, version.supply.witnesses, 0));
    }
}

static void connect(GraphBuilder *builder, Escape escaped, HiddenSelection selection) {
    const Witnesses own = VEC_SLICE(selection.supply.witnesses, 1U, selection.supply.witnesses.count);
    selection.supply.witnesses = VEC_OF(builder->arena, Witnesses, escaped.witness);
    vec_append(builder->arena, &selection.supply.witnesses, own);
    call_method(builder, escaped.vertex, selection.method, selection.supply);
}

static void follow_all(GraphBuilder *builder) {
    uint32_t versions = 0;
    uint32_t escapes = 0;
    uint32_t selections = 0;
    for (;;) {
        if (versions < builder->versions.count) {
            follow(builder, builder->versions.items[versions++]);
        } else if (escapes < builder->escapes.count) {
            for (uint32_t i = 0; i < selections; i++) {
                connect(builder, builder->escapes.items[escapes], builder->selections.items[i]);
            }
            escapes++;
        } else if (selections < builder->selections.count) {
            for (uint32_t i = 0; i < escapes; i++) {
                connect(builder, builder->escapes.items[i], builder->selections.items[selections]);
            }
            selections++;
        } else {
            return;
        }
    }
}

/* Records */

static Summarised unit_of(Arena *arena, const Record *record) {
    Summarised unit = {.record = record};
    if (!record->summary.size || !summary_decode(arena, record->summary, &unit.summary)) {
        unit.summary = (Summary){.is_text = true, .type = NO_NUMBER};
        vec_push(arena, &unit.summary.bodies, (Body){0});
    }
    for (uint32_t i = 0; unit.summary.is_text && i < record->uses.count; i++) {
        vec_push(arena, &unit.summary.bodies.items[0].calls,
                 (SummaryCall){.name = record->uses.items[i], .textual = true});
    }
    EACH (body, unit.summary.bodies) {
        EACH (call, body->calls) {
            for (uint32_t i = 0; call->estimates && i < ESTIMATED_ARGUMENTS; i++) {
                unit.hands_on |= call->estimates[i].parameter != 0;
            }
        }
    }
    return unit;
}

static void index_unit(GraphBuilder *builder, Summarised *unit) {
    Arena *arena = builder->arena;
    const Record *record = unit->record;
    const Name name = name_of(builder->names, record->name);
    const Summarised *earlier = map_get(&builder->units, name);
    if (!earlier || earlier->record->standing == STANDING_SKIPPED) {
        map_put(arena, &builder->units, name, unit);
    }
    const Name instance = unit->summary.instance ? name_of(builder->names, unit->summary.instance) : NULL;
    if (instance && record->method) {
        map_put2(arena, &builder->methods, instance, name_of(builder->names, record->method), unit);
    } else if (instance) {
        map_put(arena, &builder->instances, instance, unit);
    }
    EACH (body, unit->summary.bodies) {
        if (body->method) {
            map_put(arena, &builder->contracts, name_of(builder->names, body->method), body);
        }
    }
}

Vertices call_graph_build(Arena *arena, Records records) {
    GraphBuilder builder = {.arena = arena, .names = name_table_new(arena), .key = {.arena = arena}};
    Summarised *units = NEW_ARRAY(arena, Summarised, records.count);
    const Supply anything = supply_of((Witnesses){0});
    for (uint32_t i = 0; i < records.count; i++) {
        units[i] = unit_of(arena, &records.items[i]);
        index_unit(&builder, &units[i]);
        add_version(&builder, &units[i], units[i].summary.bodies.items, &anything);
    }
    for (uint32_t i = 0; i < records.count; i++) {
        const char *instance = records.items[i].method ? units[i].summary.instance : NULL;
        const Summarised *owner =
            instance ? map_get(&builder.instances, name_of(builder.names, instance)) : NULL;
        if (owner) {
            add_edge(&builder, (uint32_t)(owner - units), i);
        }
    }
    follow_all(&builder);
    return builder.vertices;
}
