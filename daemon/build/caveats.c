#include "daemon/build/caveats.h"

#include "daemon/build/modules.h"
#include "daemon/theorems/qualified.h"

#include <stdlib.h>

struct CaveatIndex {
    const Trust *trust;
    Arena *arena;
    NameTable *names;
    MAP(Indices *) by_name, by_base; /* Places in Trust.records. */
    const Module *viewer;
    Set visible; /* The viewer, and all that it requires. */
};

static void add_place(CaveatIndex *index, RawMap *map, const char *text, uint32_t place) {
    Name name = name_of(index->names, text);
    Indices *places = raw_map_get(map, name, NULL);
    if (!places) {
        places = NEW_ARRAY(index->arena, Indices, 1);
        raw_map_put(index->arena, map, name, NULL, places);
    }
    vec_push(index->arena, places, place);
}

static Indices places_of(const CaveatIndex *index, const RawMap *map, const char *text) {
    Name name = name_find(index->names, bytes_of(text));
    const Indices *places = name ? raw_map_get(map, name, NULL) : NULL;
    return places ? *places : (Indices){0};
}

CaveatIndex *caveats_index(const Trust *trust) {
    Arena *arena = trust->attempt->arena;
    CaveatIndex *index =
        NEW(arena, CaveatIndex, .trust = trust, .arena = arena, .names = name_table_new(arena));
    for (uint32_t i = 0; i < trust->records.count; i++) {
        Standing standing = trust->verdicts[i].standing;
        if (standing != STANDING_TOTAL && standing != STANDING_SKIPPED) {
            add_place(index, &index->by_name.raw, trust->records.items[i].name, i);
            add_place(index, &index->by_base.raw, qualified_base(trust->records.items[i].name), i);
        }
    }
    return index;
}

static void see(CaveatIndex *index, const Module *module) {
    if (set_add(index->arena, &index->visible, module)) {
        EACH (required, module->required) {
            see(index, *required);
        }
    }
}

static bool is_visible(CaveatIndex *index, const Module *viewer, const Module *module) {
    if (index->viewer != viewer) {
        index->viewer = viewer;
        index->visible = (Set){0};
        see(index, viewer);
    }
    return set_has(&index->visible, module);
}

/* The worse comes first. */
static int compare_caveats(const void *left, const void *right) {
    const Caveat *one = left;
    const Caveat *other = right;
    int order = strcmp(one->name, other->name);
    return order ? order : (int)other->standing - (int)one->standing;
}

/* Two Haskell definitions may be one in Coq, as the instances for Int and Integer are. */
static Caveats sorted_once_each(Caveats caveats) {
    if (caveats.count) {
        qsort(caveats.items, caveats.count, sizeof(Caveat), compare_caveats);
    }
    uint32_t kept = 0;
    EACH (caveat, caveats) {
        if (!kept || strcmp(caveat->name, caveats.items[kept - 1].name) != 0) {
            caveats.items[kept++] = *caveat;
        }
    }
    caveats.count = kept;
    return caveats;
}

Caveats caveats_find(CaveatIndex *index, const Module *module, const Finding *finding, Arena *arena) {
    const Trust *trust = index->trust;
    Arena *scratch = arena_open();
    Indices left = {0};
    EACH (name, finding->mentions) {
        vec_append(scratch, &left, places_of(index, &index->by_name.raw, *name));
    }
    const CoqOptions *options = module_options(trust->attempt, module);
    Strings imported = finding->enclosed || options->preloads.count ? finding->words : (Strings){0};
    EACH (word, imported) {
        Indices meanings = places_of(index, &index->by_base.raw, *word);
        EACH (place, meanings) {
            if (is_visible(index, module, trust->owners.items[*place])) {
                vec_push(scratch, &left, *place);
            }
        }
    }
    Caveats caveats = {0};
    for (Set seen = {0}; left.count;) {
        uint32_t place = left.items[--left.count];
        const Record *record = &trust->records.items[place];
        if (!set_add(scratch, &seen, record)) {
            continue;
        }
        if (place < trust->translated_count) {
            vec_push(arena, &caveats,
                     (Caveat){arena_string(arena, record->name), trust->verdicts[place].standing});
            continue;
        }
        EACH (used, record->uses) {
            vec_append(scratch, &left, places_of(index, &index->by_name.raw, *used));
        }
    }
    arena_close(scratch);
    return sorted_once_each(caveats);
}
