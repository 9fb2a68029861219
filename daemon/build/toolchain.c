#include "daemon/build/toolchain.h"

#include "daemon/project/layout.h"
#include "support/file.h"
#include "support/path.h"
#include "support/process.h"
#include "support/words.h"

#include <stdlib.h>
#include <string.h>

enum { PROBE_SECONDS = 30, DEEPEST_LIBRARY = 10 };

static const char *locate(Arena *arena, const char *configured, Diags *diags) {
    const char *folder = getenv("COQBIN");
    const char *wanted = configured          ? configured
                         : folder && *folder ? path_join(arena, folder, "coqc")
                                             : "coqc";
    const char *path = process_find_program(arena, wanted);
    const char *here = path && *path != '/' ? path_real(arena, ".") : "/";
    if (path && here) {
        return path_join(arena, here, path);
    }
    if (configured) {
        diag_error(diags, (Span){.source = &(Source){.path = CONFIG_FILE}},
                   "cannot find coqc: `%s` is not a program", configured);
    } else if (folder && *folder) {
        diag_error(diags, (Span){0}, "cannot find coqc: $COQBIN is `%s`, which does not hold it", folder);
    } else {
        diag_error(
            diags, (Span){0},
            "cannot find coqc in $PATH: install Coq, set $COQBIN, or set `coqc` under `[coq]` in " CONFIG_FILE
            "; `--no-coq` translates without it");
    }
    return NULL;
}

/* The first line that coqc prints when given just this flag. */
static const char *ask(Arena *arena, const char *coqc, const char *flag, Diags *diags) {
    Process process;
    if (!process_run(arena, VEC_OF(arena, Strings, coqc, flag), PROBE_SECONDS, &process)) {
        diag_error(diags, (Span){0}, "cannot run coqc at `%s`: %s", coqc, file_error(arena));
        return NULL;
    }
    const char *text = buffer_text(&process.text[process.exit_code ? STREAM_ERROR : STREAM_OUTPUT]);
    const char *line = arena_substring(arena, text, strcspn(text, "\r\n"));
    if (process.exit_code || !*line) {
        diag_error(diags, (Span){0}, "`%s %s` failed, so this is not a working coqc%s%s", coqc, flag,
                   *line ? ": " : "", line);
        return NULL;
    }
    return line;
}

/* Gives the version and the library folder. */
static bool probe(Arena *arena, Disk *disk, Store *store, File *coqc, Diags *diags, Strings *answers) {
    static const char *const variables[] = {"COQLIB", "COQCORELIB", "PATH"};
    Digest key = digest_mix_text(disk_digest(disk, coqc), coqc->path);
    for (size_t i = 0; i < COUNT_OF(variables); i++) {
        key = digest_mix_text(key, getenv(variables[i]));
    }
    Values known = store_find_action(store, key, arena);
    *answers = known.count ? decode_words(arena, &(Decoder){.rest = known.items[0]}) : (Strings){0};
    if (answers->count == 2 && file_is_folder(answers->items[1])) {
        return true;
    }
    const char *versions = ask(arena, coqc->path, "-print-version", diags);
    const char *folder = versions ? ask(arena, coqc->path, "-where", diags) : NULL;
    if (!folder) {
        return false;
    }
    *answers = VEC_OF(arena, Strings, versions, path_tidy(arena, folder));
    Buffer value = {.arena = arena};
    encode_words(&value, *answers);
    store_put_action(store, key, buffer_bytes(&value));
    return true;
}

static void add_search_path(Arena *arena, const char *variable, const char *otherwise, const char *subfolder,
                            Mappings *out) {
    const char *list = getenv(variable);
    Strings folders = words_split_at(arena, list && *list ? list : otherwise, ':');
    EACH (folder, folders) {
        if (**folder) {
            vec_push(arena, out, (Mapping){path_join(arena, *folder, subfolder), "", false});
        }
    }
}

bool toolchain_find(Arena *arena, Disk *disk, Store *store, const char *configured, Diags *diags,
                    Toolchain *out) {
    const char *path = locate(arena, configured, diags);
    Strings answers;
    *out = (Toolchain){.coqc = path ? disk_file(disk, path) : NULL};
    if (!path || !probe(arena, disk, store, out->coqc, diags, &answers)) {
        return false;
    }
    out->version = arena_substring(arena, answers.items[0], strcspn(answers.items[0], " "));
    const char *theories = path_join(arena, answers.items[1], "theories");
    const char *home = getenv("HOME");
    add_search_path(arena, "COQPATH", "", ".", &out->libraries);
    add_search_path(arena, "XDG_DATA_HOME", home ? path_join(arena, home, ".local/share") : "", "coq",
                    &out->libraries);
    add_search_path(arena, "XDG_DATA_DIRS", "/usr/local/share:/usr/share", "coq", &out->libraries);
    vec_push(arena, &out->libraries,
             (Mapping){path_join(arena, answers.items[1], "user-contrib"), "", false});
    vec_push(arena, &out->libraries, (Mapping){theories, "Coq", true});
    /* Every file loads the prelude, which also tells apart two Coqs behind one wrapper script. */
    Digest prelude = disk_digest(disk, disk_file(disk, path_join(arena, theories, "Init/Prelude.vo")));
    out->identity = digest_mix(digest_mix_text(disk_digest(disk, out->coqc), answers.items[0]), prelude);
    return true;
}

const char *toolchain_find_checker(Arena *arena, const Toolchain *toolchain) {
    const char *beside =
        process_find_program(arena, path_join(arena, toolchain->coqc->parent->path, "coqchk"));
    return beside ? beside : process_find_program(arena, "coqchk");
}

const char *logical_name_within(const char *name, const char *prefix) {
    size_t length = strlen(prefix);
    if (strncmp(name, prefix, length) != 0 || (length && name[length] && name[length] != '.')) {
        return NULL;
    }
    return name + length + (length && name[length]);
}

/* Looks for a library whose name within `folder` ends with `name`. */
static void search(Arena *arena, Disk *disk, File *folder, const char *name, unsigned depth, Files *out) {
    Files listing = disk_list(disk, folder, false);
    size_t length = strcspn(name, ".");
    if (files_find(listing, name[length] ? arena_substring(arena, name, length)
                                         : path_of_module(arena, name, ".vo"))) {
        File *file = disk_file(disk, path_join(arena, folder->path, path_of_module(arena, name, ".vo")));
        if (disk_kind(disk, file) == FILE_REGULAR) {
            vec_push(arena, out, file);
        }
    }
    EACH (entry, listing) {
        if (depth && !strchr((*entry)->name, '.') && disk_is_folder(disk, *entry)) {
            search(arena, disk, *entry, name, depth - 1, out);
        }
    }
}

void toolchain_find_libraries(Arena *arena, Disk *disk, Mappings mappings, const Requirement *requirement,
                              Match match, Files *out) {
    const char *from = requirement->from;
    const char *whole = from ? arena_format(arena, "%s.%s", from, requirement->name) : requirement->name;
    EACH (mapping, mappings) {
        const char *rest = logical_name_within(match == MATCH_EXACT || !from ? whole : from, mapping->prefix);
        if (match == MATCH_EXACT) {
            File *file =
                rest ? disk_file(disk, path_join(arena, mapping->folder, path_of_module(arena, rest, ".vo")))
                     : NULL;
            if (file && disk_kind(disk, file) == FILE_REGULAR) {
                vec_push(arena, out, file);
            }
        } else if (from ? rest || logical_name_within(mapping->prefix, from) : mapping->implicit) {
            const char *folder =
                path_join(arena, mapping->folder, from && rest ? path_of_module(arena, rest, "") : "");
            search(arena, disk, disk_file(disk, folder), requirement->name, DEEPEST_LIBRARY, out);
        }
    }
}
