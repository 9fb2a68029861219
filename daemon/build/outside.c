#include "daemon/build/outside.h"

#include "daemon/build/format.h"
#include "daemon/build/plugins.h"
#include "daemon/project/vo.h"
#include "support/path.h"
#include "support/version.h"
#include "support/words.h"

struct Outside {
    Arena *arena;
    Disk *disk;
    NameTable *names;
    Store *store;
    Insider *insider;
    const char *library; /* Coq's, or NULL. */
    Mappings mappings;
    PluginPath *plugin_path;
    MAP(Externals *) answers; /* By the name and the rest of what was asked. */
    MAP(External *) nodes;    /* A library's by its File, and a plugin's by its Name. */
};

Outside *outside_open(Arena *arena, Disk *disk, Store *store, const Toolchain *toolchain,
                      const CoqOptions *options, Mappings mappings, Insider *insider) {
    Outside *outside = NEW(arena, Outside, .arena = arena, .disk = disk, .names = disk_names(disk),
                           .store = store, .insider = insider);
    Mappings standard = {0};
    if (toolchain->version) {
        outside->library = options->library ? options->library : toolchain->library;
        standard = toolchain_load_path(arena, toolchain, outside->library);
    }
    vec_append(arena, &outside->mappings, mappings);
    vec_append(arena, &outside->mappings, standard);
    outside->plugin_path = plugin_path_open(arena, disk, outside->library, options->plugin_folders, standard);
    return outside;
}

Mappings outside_mappings(const Outside *outside) {
    return outside->mappings;
}

/* A node is listed before its needs are sought, so that a cycle, which Coq would refuse, ends. */
static External *new_node(Outside *outside, const void *key, const char *label, Files files) {
    External *node = NEW(outside->arena, External, .label = label, .files = files);
    map_put(outside->arena, &outside->nodes, key, node);
    EACH (file, files) {
        Digest whole = disk_digest(outside->disk, *file);
        Digest library = disk_library_digest(outside->disk, *file);
        node->closure = digest_mix(node->closure, digest_is_zero(library) ? whole : library);
        node->closure_with_proofs = digest_mix(node->closure_with_proofs, whole);
    }
    return node;
}

static void add_inside(Outside *outside, External *node, Name name) {
    if (!raw_map_get(&outside->nodes.raw, node, name)) {
        map_put2(outside->arena, &outside->nodes, node, name, node);
        vec_push(outside->arena, &node->inside, name);
    }
}

static void add_need(Outside *outside, External *node, const External *need) {
    vec_push(outside->arena, &node->needs, need);
    node->closure = digest_mix(node->closure, need->closure);
    node->closure_with_proofs = digest_mix(node->closure_with_proofs, need->closure_with_proofs);
    node->extended = node->extended || need->extended;
    node->incomplete = node->incomplete || need->incomplete;
    for (uint32_t i = 0; i < need->inside.count; i++) {
        add_inside(outside, node, need->inside.items[i]);
    }
}

const External *outside_find_plugin(Outside *outside, const char *name) {
    Name key = name_of(outside->names, name);
    External *node = map_get(&outside->nodes, key);
    if (node) {
        return node;
    }
    Plugin plugin = plugin_find(outside->plugin_path, key->text);
    node = new_node(outside, key, key->text, plugin.files);
    EACH (package, plugin.requires) {
        add_need(outside, node, outside_find_plugin(outside, *package));
    }
    /* What we miss of Coq's own is linked into coqc, or comes with it. */
    node->extended = !plugin.coqs_own;
    node->incomplete = !plugin.coqs_own && (node->incomplete || !plugin.found);
    return node;
}

static Bytes summarise(Arena *arena, Bytes object) {
    VoLibraries libraries;
    Buffer record = {.arena = arena};
    format_begin(&record);
    encode_number(&record, vo_read_libraries(arena, object, &libraries));
    encode_words(&record, vo_read_plugins(arena, object));
    EACH (library, libraries) {
        encode_string(&record, library->name);
    }
    return buffer_bytes(&record);
}

/* Whether its layout is known; its plugins; and its libraries. The cache spares reading the file again. */
static Decoder summary_of(Outside *outside, File *file, Arena *arena) {
    Digest key = digest_mix_text(disk_digest(outside->disk, file), version_build);
    key = digest_mix_text(key, "summary");
    Values known = store_find_action(outside->store, key, arena);
    if (known.count) {
        return format_open(known.items[0]);
    }
    Arena *scratch = arena_open();
    Bytes object;
    Bytes record = {0};
    if (disk_read(outside->disk, file, scratch, &object) && !disk_is_torn(outside->disk)) {
        record = bytes_copy(arena, summarise(scratch, object));
        store_put_action(outside->store, key, record);
    }
    arena_close(scratch);
    return format_open(record);
}

static Externals find_libraries(Outside *outside, Name name, const char *from, Match match);

static const External *library_at(Outside *outside, File *file) {
    External *node = map_get(&outside->nodes, file);
    if (node) {
        return node;
    }
    node = new_node(outside, file, file->name, VEC_OF(outside->arena, Files, file));
    Arena *scratch = arena_open();
    Decoder in = summary_of(outside, file, scratch);
    node->incomplete = !decode_number(&in);
    Strings plugins = decode_words(scratch, &in);
    EACH (plugin, plugins) {
        add_need(outside, node, outside_find_plugin(outside, *plugin));
    }
    for (const char *text; (text = decode_string(&in));) {
        Name name = name_of(outside->names, text);
        Externals found = outside->insider->provides(outside->insider, name)
                              ? (Externals){0}
                              : find_libraries(outside, name, NULL, MATCH_EXACT);
        EACH (need, found) {
            add_need(outside, node, *need);
        }
        if (!found.count) {
            add_inside(outside, node, name);
        }
    }
    arena_close(scratch);
    return node;
}

static Externals find_libraries(Outside *outside, Name name, const char *from, Match match) {
    Name context = match == MATCH_EXACT && !from
                       ? NULL
                       : name_format(outside->names, "%d%s", (int)match, from ? from : "");
    Externals *found = map_get2(&outside->answers, name, context);
    if (!found) {
        found = NEW_ARRAY(outside->arena, Externals, 1);
        Files files = {0};
        toolchain_find_libraries(outside->arena, outside->disk, outside->mappings,
                                 &(Requirement){.from = from, .name = name->text}, match, &files);
        EACH (file, files) {
            vec_push(outside->arena, found, library_at(outside, *file));
        }
        map_put2(outside->arena, &outside->answers, name, context, found);
    }
    return *found;
}

Externals outside_find_libraries(Outside *outside, const Requirement *requirement, Match match) {
    return find_libraries(outside, name_of(outside->names, requirement->name), requirement->from, match);
}

const External *outside_prelude(Outside *outside) {
    return library_at(outside, disk_file(outside->disk, path_join(outside->arena, outside->library,
                                                                  "theories/Init/Prelude.vo")));
}
