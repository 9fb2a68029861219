#include "daemon/project/layout.h"

#include "support/file.h"
#include "support/path.h"
#include "support/words.h"

#include <stdlib.h>
#include <string.h>
#include <unistd.h>

static const char *find_root(Arena *arena, const char *start) {
    const char *real = path_real(arena, start);
    for (const char *folder = real; folder;
         folder = strcmp(folder, "/") != 0 ? path_folder(arena, folder) : NULL) {
        if (file_exists(path_join(arena, folder, CONFIG_FILE)) ||
            file_is_folder(path_join(arena, folder, OUTPUT_FOLDER))) {
            return folder;
        }
    }
    return real;
}

/* coqc runs in a folder of its own, and is to find from there what it would from the root. */
static void anchor_search_paths(Arena *arena, const char *root) {
    static const char *const variables[] = {"COQPATH",       "COQLIB",    "COQCORELIB",     "ROCQPATH",
                                            "ROCQLIB",       "OCAMLPATH", "OCAMLFIND_CONF", "XDG_DATA_HOME",
                                            "XDG_DATA_DIRS", "PATH"};
    for (size_t i = 0; i < COUNT_OF(variables); i++) {
        Strings folders = words_split_at(arena, getenv(variables[i]), ':');
        Buffer list = {.arena = arena};
        bool relative = false;
        EACH (folder, folders) {
            bool anchored = !**folder || **folder == '/';
            buffer_format(&list, "%s%s", folder == folders.items ? "" : ":",
                          anchored ? *folder : path_join(arena, root, *folder));
            relative = relative || !anchored;
        }
        if (relative) {
            setenv(variables[i], buffer_text(&list), true);
        }
    }
}

const char *layout_enter_root(Arena *arena, const char *start) {
    static const char *const variables[] = {"HS2COQ_CACHE", "HS2COQ_BASE", "COQBIN"};
    for (size_t i = 0; i < COUNT_OF(variables); i++) {
        const char *value = getenv(variables[i]);
        const char *here = value && *value && *value != '/' ? path_real(arena, ".") : NULL;
        if (here) {
            setenv(variables[i], path_join(arena, here, value), true);
        }
    }
    const char *root = find_root(arena, start);
    if (!root || chdir(root) != 0) {
        return NULL;
    }
    anchor_search_paths(arena, root);
    return root;
}

/* NULL if nothing is there. */
static const char *beside_program(Arena *arena, const char *path) {
    const char *program = path_real(arena, "/proc/self/exe");
    return program ? path_real(arena, path_join(arena, path_folder(arena, program), path)) : NULL;
}

const char *layout_find_base_translations(Arena *arena) {
    return beside_program(arena, "../share/hs2coq/base.db");
}

const char *layout_find_base(Arena *arena) {
    /* Installed; in build/bin; and in a variant such as build/asan/bin. */
    static const char *const places[] = {"../share/hs2coq/base", "../../translate/base",
                                         "../../../translate/base"};
    const char *chosen = getenv("HS2COQ_BASE");
    if (chosen && *chosen) {
        return path_real(arena, chosen);
    }
    for (size_t i = 0; i < COUNT_OF(places); i++) {
        const char *base = beside_program(arena, places[i]);
        if (base) {
            return base;
        }
    }
    return NULL;
}
