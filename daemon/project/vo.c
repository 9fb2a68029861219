#include "daemon/project/vo.h"

#include "daemon/project/marshal.h"

#include <ctype.h>
#include <string.h>

enum { MD5_SIZE = 16, MARSHAL_HEADER_SIZE = 20, LONGEST_NAME = 1024 };

typedef struct {
    Bytes content, md5;
    uint64_t version; /* Of the file. */
} Segment;

static bool find_segment(Bytes file, const char *wanted, Segment *out) {
    Decoder header = {.rest = file};
    bool known = bytes_equal(marshal_take(&header, 4), bytes_of("Coq!"));
    uint64_t version = marshal_take_number(&header, sizeof(uint32_t));
    Decoder table = {.rest = file};
    marshal_take(&table, marshal_take_number(&header, sizeof(uint64_t)));
    uint64_t count = known && !header.failed ? marshal_take_number(&table, sizeof(uint32_t)) : 0;
    for (; count && !table.failed; count--) {
        Bytes name = marshal_take(&table, marshal_take_number(&table, sizeof(uint32_t)));
        uint64_t offset = marshal_take_number(&table, sizeof(uint64_t));
        uint64_t length = marshal_take_number(&table, sizeof(uint64_t));
        Bytes md5 = marshal_take(&table, MD5_SIZE);
        if (!table.failed && bytes_equal(name, bytes_of(wanted)) && offset <= file.size &&
            length <= file.size - offset) {
            *out = (Segment){{file.data + offset, length}, md5, version};
            return true;
        }
    }
    return false;
}

static Digest digest_of_md5(Bytes md5, uint64_t version) {
    return digest_mix_number(digest_of(md5), version);
}

Digest vo_library_digest(Bytes file) {
    Segment library;
    return find_segment(file, "library", &library) ? digest_of_md5(library.md5, library.version)
                                                   : digest_of(file);
}

/* Coq keeps a name as the list of its parts, the last first. NULL if the value is no such list. */
static const char *logical_name(Arena *arena, const OcamlValue *list) {
    char name[LONGEST_NAME];
    char *start = name + sizeof name;
    for (; ocaml_field(list, 1); list = ocaml_field(list, 1)) {
        Bytes part = list->fields[0]->text;
        if (!part.size || part.size >= (size_t)(start - name) || memchr(part.data, '\0', part.size)) {
            return NULL;
        }
        *--start = '.';
        start -= part.size;
        memcpy(start, part.data, part.size);
    }
    size_t size = (size_t)(name + sizeof name - start);
    return size ? arena_substring(arena, start, size - 1) : NULL;
}

bool vo_read_libraries(Arena *arena, Bytes file, VoLibraries *out) {
    Segment summary;
    *out = (VoLibraries){0};
    if (!find_segment(file, "summary", &summary)) {
        return false;
    }
    Decoder in = {.rest = summary.content};
    marshal_take(&in, MARSHAL_HEADER_SIZE);
    OcamlValues values = marshal_read(arena, in.rest);
    const OcamlValue *list = values.count ? ocaml_field(values.items[0], 1) : NULL;
    for (uint32_t i = 0; list && i < list->field_count; i++) {
        const char *name = logical_name(arena, ocaml_field(list->fields[i], 0));
        const OcamlValue *md5 = ocaml_field(list->fields[i], 1);
        md5 = ocaml_field(md5, 0) ? md5->fields[0] : md5;
        if (!name || !md5) {
            return false;
        }
        vec_push(arena, out, (VoLibrary){name, digest_of_md5(md5->text, summary.version)});
    }
    return list;
}

/* Tells a plugin's name from the MD5s beside it. */
static bool is_plugin_name(const OcamlValue *value) {
    for (size_t i = 0; value && i < value->text.size; i++) {
        unsigned char c = (unsigned char)value->text.data[i];
        if (!isalnum(c) && !(c && strchr("_-.+/", c))) {
            return false;
        }
    }
    return value && value->text.size;
}

/* A plugin is a pair: the name of its file, if that is given, and its findlib package. */
static void add_plugins(Arena *arena, OcamlValues declaration, Strings *out) {
    EACH (value, declaration) {
        if ((*value)->field_count == 2 && is_plugin_name((*value)->fields[1])) {
            const OcamlValue *file = ocaml_field((*value)->fields[0], 0);
            Bytes package = (*value)->fields[1]->text;
            const char *name = arena_substring(arena, package.data, package.size);
            vec_push(arena, out,
                     is_plugin_name(file)
                         ? arena_format(arena, "%.*s:%s", (int)file->text.size, file->text.data, name)
                         : name);
        }
    }
}

Strings vo_read_plugins(Arena *arena, Bytes file) {
    /* The start of a pair whose first is `Hashtbl.hash "ML-MODULE"`. */
    const Bytes tag = bytes_of("\xA0\x02\x2D\x85\x7A\x81");
    Strings plugins = {0};
    Segment library;
    if (!find_segment(file, "library", &library)) {
        return plugins;
    }
    const char *end = library.content.data + library.content.size;
    for (const char *at = library.content.data; (at = memmem(at, (size_t)(end - at), tag.data, tag.size));) {
        at += tag.size;
        const char *next = memmem(at, (size_t)(end - at), tag.data, tag.size);
        add_plugins(arena, marshal_read(arena, (Bytes){at, (size_t)((next ? next : end) - at)}), &plugins);
    }
    return plugins;
}
