#include "daemon/build/toolchain.h"

#include "daemon/build/format.h"
#include "daemon/project/layout.h"
#include "support/file.h"
#include "support/path.h"
#include "support/process.h"
#include "support/words.h"

#include <stdlib.h>
#include <string.h>

enum { PROBE_SECONDS = 30, DEEPEST_LIBRARY = 10, LARGEST_SCRIPT = 1 << 20 };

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

/* The first line that coqc printed when given just this flag. */
static const char *take_answer(Arena *arena, const char *coqc, const char *flag, Process *process,
                               Diags *diags) {
    const char *text = buffer_text(&process->text[process->exit_code ? STREAM_ERROR : STREAM_OUTPUT]);
    const char *line = arena_substring(arena, text, strcspn(text, "\r\n"));
    if (process->exit_code || !*line) {
        diag_error(diags, (Span){0}, "`%s %s` failed, so this is not a working coqc%s%s", coqc, flag,
                   *line ? ": " : "", line);
        return NULL;
    }
    return line;
}

typedef enum { ANSWER_VERSIONS, ANSWER_LIBRARY, ANSWER_COUNT } Answer;

/* Asks both questions at once. Fewer than ANSWER_COUNT answers mean that an error was reported. */
static Strings ask(Arena *arena, const char *coqc, Diags *diags) {
    static const char *const flags[ANSWER_COUNT] = {"-print-version", "-where"};
    Process processes[ANSWER_COUNT];
    Answer started = 0;
    while (started < ANSWER_COUNT &&
           process_start(arena, ".", VEC_OF(arena, Strings, coqc, flags[started]), &processes[started])) {
        started++;
    }
    if (started < ANSWER_COUNT) {
        diag_error(diags, (Span){0}, "cannot run coqc at `%s`: %s", coqc, file_error(arena));
    }
    Strings answers = {0};
    for (Answer i = 0; i < started; i++) {
        if (answers.count < i) {
            process_kill(&processes[i]);
            continue;
        }
        process_wait(&processes[i], PROBE_SECONDS);
        const char *answer = take_answer(arena, coqc, flags[i], &processes[i], diags);
        if (answer) {
            vec_push(arena, &answers, answer);
        }
    }
    return answers;
}

static Digest digest_answers(Strings answers) {
    Digest digest = {0};
    EACH (answer, answers) {
        digest = digest_mix_text(digest, *answer);
    }
    return digest;
}

bool wrapper_has_changed(const Wrapper *wrapper) {
    if (!wrapper->path) {
        return false;
    }
    Arena *scratch = arena_open();
    Digest now = digest_answers(ask(scratch, wrapper->path, &(Diags){.arena = scratch}));
    arena_close(scratch);
    return !digest_equal(now, wrapper->answers);
}

static bool is_script(Bytes program) {
    return program.size > 2 && memcmp(program.data, "#!", 2) == 0;
}

/* Coq itself has the text of its flags, and a program that merely passes them on has not. */
static bool is_wrapper(Disk *disk, File *coqc) {
    Arena *scratch = arena_open();
    Bytes program;
    const Bytes flag = bytes_of("-print-version");
    bool wrapper = !disk_read(disk, coqc, scratch, &program) || is_script(program) ||
                   !memmem(program.data, program.size, flag.data, flag.size);
    arena_close(scratch);
    return wrapper;
}

/* Only Coq's own answers are kept, since a wrapper may run another Coq tomorrow. */
static Strings probe(Arena *arena, Disk *disk, Store *store, Diags *diags, Toolchain *toolchain) {
    static const char *const variables[] = {"COQLIB", "COQCORELIB", "ROCQLIB", "PATH"};
    File *coqc = toolchain->coqc;
    Digest key = digest_mix_number(digest_mix_text(disk_digest(disk, coqc), coqc->path), FORMAT_VERSION);
    for (size_t i = 0; i < COUNT_OF(variables); i++) {
        key = digest_mix_text(key, getenv(variables[i]));
    }
    Values known = store_find_action(store, key, arena);
    Decoder in = format_open(known.count ? known.items[0] : (Bytes){0});
    Strings answers = decode_words(arena, &in);
    if (answers.count == ANSWER_COUNT && file_is_folder(answers.items[ANSWER_LIBRARY])) {
        return answers;
    }
    answers = ask(arena, coqc->path, diags);
    if (is_wrapper(disk, coqc)) {
        toolchain->wrapper = (Wrapper){coqc->path, digest_answers(answers)};
    } else if (answers.count == ANSWER_COUNT) {
        Buffer value = {.arena = arena};
        format_begin(&value);
        encode_words(&value, answers);
        store_put_action(store, key, buffer_bytes(&value));
    }
    return answers;
}

/* Adds the programs that a script names by absolute paths, after its first line. */
static void add_named_programs(Arena *arena, Disk *disk, File *script, Toolchain *toolchain, Set *seen) {
    Bytes text;
    if (script->stamp.size > LARGEST_SCRIPT || !disk_read(disk, script, arena, &text) || !is_script(text)) {
        return;
    }
    static const char separators[] = " \t\r\n\"'`=;:()|&<>";
    for (const char *word = strchr(text.data, '\n'); word && *word; word += strspn(word, separators)) {
        size_t length = strcspn(word, separators);
        const char *path = *word == '/' ? path_tidy(arena, arena_substring(arena, word, length)) : NULL;
        File *program = path && process_find_program(arena, path) ? disk_file(disk, path) : NULL;
        if (program && disk_kind(disk, program) == FILE_REGULAR && set_add(arena, seen, program)) {
            vec_push(arena, &toolchain->programs, program);
        }
        word += length;
    }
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

Mappings toolchain_load_path(Arena *arena, const Toolchain *toolchain, const char *library) {
    Mappings mappings = {0};
    const char *home = getenv("HOME");
    add_search_path(arena, "COQPATH", "", ".", &mappings);
    add_search_path(arena, "XDG_DATA_HOME", home ? path_join(arena, home, ".local/share") : "", "coq",
                    &mappings);
    add_search_path(arena, "XDG_DATA_DIRS", "/usr/local/share:/usr/share", "coq", &mappings);
    vec_push(arena, &mappings, (Mapping){path_join(arena, library, "user-contrib"), "", false});
    const char *prefix = text_starts_with(toolchain->version, "8.") ? "Coq" : "Corelib";
    vec_push(arena, &mappings, (Mapping){path_join(arena, library, "theories"), prefix, true});
    return mappings;
}

bool toolchain_find(Arena *arena, Disk *disk, Store *store, const char *configured, Diags *diags,
                    Toolchain *out) {
    const char *path = locate(arena, configured, diags);
    *out = (Toolchain){.coqc = path ? disk_file(disk, path) : NULL};
    Strings answers = path ? probe(arena, disk, store, diags, out) : (Strings){0};
    if (answers.count != ANSWER_COUNT) {
        return false;
    }
    const char *versions = answers.items[ANSWER_VERSIONS];
    out->version = arena_substring(arena, versions, strcspn(versions, " "));
    out->library = path_tidy(arena, answers.items[ANSWER_LIBRARY]);
    out->libraries = toolchain_load_path(arena, out, out->library);
    out->identity = digest_of(bytes_of(versions));
    vec_push(arena, &out->programs, out->coqc);
    Set seen = {0};
    for (uint32_t i = 0; i < out->programs.count; i++) {
        out->identity = digest_mix(out->identity, disk_digest(disk, out->programs.items[i]));
        if (out->wrapper.path) {
            add_named_programs(arena, disk, out->programs.items[i], out, &seen);
        }
    }
    return true;
}

bool toolchain_is_tested(const Toolchain *toolchain) {
    const char *version = toolchain->version;
    return text_starts_with(version, "8.16.") || text_starts_with(version, "8.20.");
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

static void search(Arena *arena, Disk *disk, File *folder, const char *path, unsigned depth, Files *out) {
    Files listing = disk_list(disk, folder, false);
    if (files_find(listing, arena_substring(arena, path, strcspn(path, "/")))) {
        File *file = disk_file(disk, path_join(arena, folder->path, path));
        if (disk_kind(disk, file) == FILE_REGULAR) {
            vec_push(arena, out, file);
        }
    }
    EACH (entry, listing) {
        if (depth && coq_is_library_word(bytes_of((*entry)->name)) &&
            strcmp((*entry)->name, OUTPUT_FOLDER) != 0 && disk_is_folder(disk, *entry)) {
            search(arena, disk, *entry, path, depth - 1, out);
        }
    }
}

void toolchain_search(Arena *arena, Disk *disk, const char *folder, const char *path, Files *out) {
    search(arena, disk, disk_file(disk, folder), path, DEEPEST_LIBRARY, out);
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
            toolchain_search(arena, disk, folder, path_of_module(arena, requirement->name, ".vo"), out);
        }
    }
}
