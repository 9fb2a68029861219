#include "daemon/project/library_name.h"

#include "support/path.h"
#include "support/words.h"

#include <ctype.h>
#include <string.h>

typedef struct {
    const char *prefix; /* The logical name of the innermost mapping that covers the file, or "". */
    const char *rest;   /* The path from there. */
} Mapped;

static Mapped map_path(const Tree *tree, const File *file) {
    const char *path = path_within(file->path, tree->folder->path);
    Mapped mapped = {"", path};
    EACH (mapping, tree->coq.mappings) {
        const char *within = path_within(path, mapping->folder);
        if (within && *within && within >= mapped.rest) {
            mapped = (Mapped){mapping->prefix, within};
        }
    }
    return mapped;
}

static const char *nameable_end(const char *path) {
    const char *end = path;
    for (const char *slash; (slash = strchr(path, '/')); path = slash + 1) {
        end = coq_is_library_word((Bytes){path, (size_t)(slash - path)}) ? end : slash + 1;
    }
    return end;
}

const char *library_name_short(Arena *arena, const Tree *tree, const File *file) {
    if (!coq_is_library_word((Bytes){file->name, strlen(file->name) - strlen(path_extension(file->name))})) {
        return NULL;
    }
    const Mapped mapped = map_path(tree, file);
    return path_to_module(arena, path_join(arena, mapped.prefix, nameable_end(mapped.rest)));
}

/* Only ASCII is kept, since Coq takes only some of the rest for letters. */
static void add_word(Buffer *out, const char *word) {
    if (!isalpha((unsigned char)*word) && (*word != '_' || !word[1])) {
        buffer_add_char(out, '_');
    }
    for (; *word; word++) {
        buffer_add(out, isalnum((unsigned char)*word) ? word : "_", 1);
    }
}

const char *library_name_respell(Arena *arena, const char *path) {
    Buffer name = {.arena = arena};
    const Strings words = words_split_at(arena, path, '/');
    EACH (word, words) {
        buffer_add_text(&name, name.size ? "." : "");
        add_word(&name, *word);
    }
    return buffer_text(&name);
}

const char *library_name_full(Arena *arena, const Tree *tree, const File *file) {
    const Mapped mapped = map_path(tree, file);
    return ARENA_JOIN(arena, mapped.prefix, *mapped.prefix ? "." : "",
                      library_name_respell(arena, path_without_extension(arena, mapped.rest)));
}
