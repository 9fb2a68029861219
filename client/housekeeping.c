#include "client/housekeeping.h"

#include "cache/upkeep.h"
#include "client/migration.h"
#include "daemon/project/layout.h"
#include "support/encoding.h"
#include "support/file.h"
#include "support/path.h"
#include "support/terminal.h"
#include "support/words.h"

#include <errno.h>
#include <stdio.h>
#include <string.h>
#include <unistd.h>

static const char config_start[] =
    "# Settings for hs2coq. All are optional, and are shown with their defaults or an example.\n"
    "\n"
    "[project]\n"
    "# For recursion that is not structural: deferred, fuel or reject.\n"
    "recursion = deferred\n"
    "# For proofs that were written for another tool's library: none or hs-to-coq.\n"
    "compat = ";
static const char config_end[] = "\n"
                                 "# Source trees of libraries; only the modules that you import are built.\n"
                                 "# packages = ../containers\n"
                                 "# Files and folders to leave out.\n"
                                 "# exclude = scratch/* Old*.hs\n"
                                 "# Modules whose Coq you write yourself.\n"
                                 "# handwritten = Data.Table\n"
                                 "# Axioms that a proved theorem may rest on.\n"
                                 "# assume = Hash.injective\n"
                                 "\n"
                                 "[coq]\n"
                                 "# coqc = /opt/coq/bin/coqc\n"
                                 "# flags = -w -notation-overridden\n"
                                 "\n"
                                 "[cache]\n"
                                 "# max_size = 2G\n"
                                 "# remote = https://cache.example.org/hs2coq\n"
                                 "# upload = false\n";

/* The trees' files are not to be used afterwards. */
static bool read_settings(const Invocation *invocation, Project *out) {
    Arena *arena = invocation->arena;
    Diags diags = {.arena = arena};
    Disk *disk = disk_open(NULL);
    bool ok = project_open(arena, disk, invocation->root, layout_find_base(arena), &diags, out);
    disk_close(disk);
    terminal_print_diags(&diags, invocation->to_root);
    return ok;
}

Status run_coqflags(Invocation *invocation) {
    Arena *arena = invocation->arena;
    Project project;
    if (!read_settings(invocation, &project)) {
        return STATUS_BAD_SETUP;
    }
    Strings words = {0};
    Mappings mappings = project_load_path(arena, &project);
    EACH (mapping, mappings) {
        if (path_within(mapping->folder, OUTPUT_FOLDER) || file_is_folder(mapping->folder)) {
            mapping_add_flags(arena, mapping, invocation->root, &words);
        }
    }
    EACH (folder, project.own->coq.plugin_folders) {
        vec_push(arena, &words, "-I");
        vec_push(arena, &words, path_join(arena, invocation->root, *folder));
    }
    EACH (word, words) {
        printf("%s%c", **word ? words_quote(arena, *word) : "\"\"", word == &vec_last(words) ? '\n' : ' ');
    }
    return STATUS_SUCCESS;
}

static bool save(Arena *arena, const char *path, Bytes text) {
    const char *real = path_real(arena, path);
    if (!file_replace(real ? real : path, text)) {
        terminal_print_error("cannot write %s: %s", path, file_error(arena));
        return false;
    }
    printf("%s %s\n", real ? "updated" : "wrote", path);
    return true;
}

static bool is_mapped(Arena *arena, Mappings present, const Mapping *wanted) {
    const char *real = path_real(arena, wanted->folder);
    EACH (mapping, present) {
        const char *other = path_real(arena, mapping->folder);
        if (strcmp(mapping->prefix, wanted->prefix) == 0 && mapping->implicit == wanted->implicit &&
            (strcmp(mapping->folder, wanted->folder) == 0 || (real && other && strcmp(real, other) == 0))) {
            return true;
        }
    }
    return false;
}

static const char *coq_project_word(Arena *arena, const char *word) {
    return *word && !strpbrk(word, " \t#") ? word : arena_format(arena, "\"%s\"", word);
}

/* Keeps the file's bytes, unless it is in UTF-16, which Coq's tools cannot read. */
static void start_with(Buffer *text, InputFile file, Diags *diags) {
    Source *source;
    if (memchr(file.text.data, '\0', file.text.size) &&
        encoding_decode(text->arena, diags, file.path, file.text, &source)) {
        file.text = source->text;
    }
    buffer_add(text, file.text.data, file.text.size);
}

static bool complete_coq_project(Arena *arena, const Project *project) {
    Diags diags = {.arena = arena};
    InputFile file = {.path = project->coq_project};
    CoqOptions present = {0};
    Buffer text = {.arena = arena};
    if (file_read(arena, file.path, &file.text)) {
        coq_options_parse_project(arena, file, &diags, &present);
        start_with(&text, file, &diags);
    }
    size_t old_size = text.size;
    const char *line_end = strstr(buffer_text(&text), "\r\n") ? "\r\n" : "\n";
    Mappings mappings = project_load_path(arena, project);
    EACH (mapping, mappings) {
        if (!is_mapped(arena, present.mappings, mapping)) {
            buffer_format(&text, "%s-%c %s %s%s",
                          text.size && text.data[text.size - 1] != '\n' ? line_end : "",
                          mapping->implicit ? 'R' : 'Q', coq_project_word(arena, mapping->folder),
                          coq_project_word(arena, mapping->prefix), line_end);
        }
    }
    return text.size == old_size || save(arena, file.path, buffer_bytes(&text));
}

static bool write_config(Arena *arena, const Project *project, const char *evidence) {
    if (file_exists(CONFIG_FILE)) {
        if (evidence && project->own->config.compat != COMPAT_HS_TO_COQ) {
            printf("add `compat = hs-to-coq` under `[project]` in " CONFIG_FILE
                   ", since %s names hs-to-coq's base library\n",
                   evidence);
        }
        return true;
    }
    const char *text = ARENA_JOIN(arena, config_start, evidence ? "hs-to-coq" : "none", config_end);
    if (!save(arena, CONFIG_FILE, bytes_of(text))) {
        return false;
    }
    if (evidence) {
        printf("set `compat = hs-to-coq`, since %s names hs-to-coq's base library\n", evidence);
    }
    return true;
}

/* What is wrong with the project's files is for a build to report. */
static void advise(const Invocation *invocation) {
    Arena *arena = invocation->arena;
    Diags ignored = {.arena = arena};
    Disk *disk = disk_open(NULL);
    Project project;
    if (project_open(arena, disk, invocation->root, layout_find_base(arena), &ignored, &project)) {
        project_discover(arena, disk, &ignored, &project);
        migration_advise(arena, &project);
    }
    disk_close(disk);
}

Status run_init(Invocation *invocation) {
    Project project;
    if (!read_settings(invocation, &project)) {
        return STATUS_BAD_SETUP;
    }
    const char *evidence = migration_evidence(invocation->arena, &project);
    if (!write_config(invocation->arena, &project, evidence) ||
        !complete_coq_project(invocation->arena, &project)) {
        return STATUS_BAD_SETUP;
    }
    if (evidence) {
        advise(invocation);
    }
    printf("%s is ready: run `hs2coq build`, then open a proof in your editor\n", invocation->root);
    return STATUS_SUCCESS;
}

/* A daemon may be writing there. So the folder first loses its name, and then only a coqc that is running can
 * add to it. */
Status run_clean(Invocation *invocation) {
    enum { TRIES = 10 };
    const char *aside = arena_format(invocation->arena, "." OUTPUT_FOLDER "-%d", (int)getpid());
    const char *folder = rename(OUTPUT_FOLDER, aside) == 0 ? aside : OUTPUT_FOLDER;
    for (unsigned tries = 1; !file_remove_tree(folder); tries++) {
        if (errno != ENOTEMPTY || tries == TRIES) {
            terminal_print_error("cannot remove %s/%s: %s", invocation->root, folder,
                                 file_error(invocation->arena));
            return STATUS_FAILURE;
        }
    }
    return STATUS_SUCCESS;
}

const char *format_size(Arena *arena, int64_t bytes) {
    static const char *const units[] = {"bytes", "kB", "MB", "GB", "TB"};
    enum { STEP = 1024 };
    double size = (double)bytes;
    size_t unit = 0;
    for (; size >= STEP && unit + 1 < COUNT_OF(units); unit++) {
        size /= STEP;
    }
    return arena_format(arena, "%.*f %s", unit ? 1 : 0, size, units[unit]);
}

static Status show_stats(Arena *arena, Database *database, const Config *config) {
    CacheStats stats = upkeep_measure(database);
    printf("size      %s of %s\n", format_size(arena, stats.size), format_size(arena, config->max_size));
    printf("blobs     %lld (%s, compressed to %s)\n", (long long)stats.blobs,
           format_size(arena, stats.blob_bytes), format_size(arena, stats.packed_bytes));
    printf("actions   %lld\nprojects  %lld\n", (long long)stats.actions, (long long)stats.projects);
    return STATUS_SUCCESS;
}

static Status collect_garbage(Arena *arena, Database *database, const Config *config) {
    int64_t before = upkeep_measure(database).size;
    upkeep_forget_missing_projects(database);
    upkeep_trim(database, config->max_size, NULL);
    int64_t after = upkeep_measure(database).size;
    printf("freed %s; %s remain\n", format_size(arena, before > after ? before - after : 0),
           format_size(arena, after));
    return STATUS_SUCCESS;
}

static Status verify(Arena *arena, Database *database, const Config *config) {
    (void)arena, (void)config;
    Verification result = upkeep_verify(database);
    if (result.damaged) {
        printf("checked %lld entries: %lld damaged, and now removed\n", (long long)result.checked,
               (long long)result.damaged);
    } else {
        printf("checked %lld entries: all are intact\n", (long long)result.checked);
    }
    return result.damaged ? STATUS_FAILURE : STATUS_SUCCESS;
}

typedef Status CacheAction(Arena *arena, Database *database, const Config *config);

static Status look_after(Arena *arena, const char *folder, const Config *config, CacheAction *action) {
    Database *database = database_open(folder);
    bool usable = database_mode(database) != DATABASE_IN_MEMORY;
    const char *trouble = database_take_trouble(database, arena);
    /* A corrupt file has just been replaced, so there is nothing to report of it but that. */
    bool replaced = trouble && database_mode(database) == DATABASE_SHARED;
    Status status = !usable ? STATUS_BAD_SETUP : replaced ? STATUS_FAILURE : action(arena, database, config);
    trouble = trouble ? trouble : database_take_trouble(database, arena);
    database_close(database);
    if (trouble) {
        terminal_print_error("%s", trouble);
    }
    return trouble && status == STATUS_SUCCESS ? STATUS_FAILURE : status;
}

Status run_cache(Invocation *invocation) {
    Arena *arena = invocation->arena;
    const char *word = invocation->operands.items[0];
    CacheAction *action = strcmp(word, "stats") == 0    ? show_stats
                          : strcmp(word, "gc") == 0     ? collect_garbage
                          : strcmp(word, "verify") == 0 ? verify
                                                        : NULL;
    if (!action && strcmp(word, "path") != 0) {
        terminal_print_error("unknown `cache` command `%s`: expected stats, gc, verify or path", word);
        return STATUS_BAD_SETUP;
    }
    const char *folder = database_folder(arena);
    if (!folder) {
        terminal_print_error("there is no cache: set $HS2COQ_CACHE, $XDG_CACHE_HOME or $HOME");
        return STATUS_BAD_SETUP;
    }
    if (!action) {
        puts(database_path(arena, folder));
        return STATUS_SUCCESS;
    }
    Project project;
    return read_settings(invocation, &project) ? look_after(arena, folder, &project.own->config, action)
                                               : STATUS_BAD_SETUP;
}
