#include "client/translate.h"

#include "client/batch.h"
#include "support/encoding.h"
#include "support/file.h"
#include "support/path.h"
#include "support/pool.h"
#include "support/terminal.h"
#include "support/words.h"

#include <stdio.h>
#include <string.h>

typedef struct {
    Job job;
    Arena *arena;
    TranslateFlags flags;
    Diags diags;
    Status status;
} Run;

typedef struct {
    size_t indent;
    const char *path;
} ListedFolder;

/* One input on each line. A line that ends in `/` is a folder for the lines indented below it. */
static bool read_module_list(Run *run, const char *list) {
    Arena *arena = run->arena;
    Bytes raw;
    Source *source;
    if (!file_read_stream(arena, list, &raw)) {
        diag_error(&run->diags, (Span){0}, "cannot read `%s`: %s", list, file_error(arena));
        return false;
    }
    if (!encoding_decode(arena, &run->diags, list, raw, &source)) {
        return false;
    }
    VEC(ListedFolder) folders = {0};
    for (const char *line = source->text.data; *line; line = strchr(line, '\n') + 1) {
        size_t indent = strspn(line, " \t");
        size_t end = strcspn(line, "#\n");
        while (end > indent && (line[end - 1] == ' ' || line[end - 1] == '\t')) {
            end--;
        }
        if (end == indent) {
            continue;
        }
        while (folders.count && vec_last(folders).indent >= indent) {
            folders.count--;
        }
        const char *top = run->flags.modules_folder ? run->flags.modules_folder : ".";
        const char *path = path_join(arena, folders.count ? vec_last(folders).path : top,
                                     arena_substring(arena, line + indent, end - indent));
        if (line[end - 1] == '/') {
            vec_push(arena, &folders, (ListedFolder){indent, path});
        } else {
            vec_push(arena, &run->flags.files,
                     text_ends_with(path, ".hs") || text_ends_with(path, ".lhs")
                         ? path
                         : arena_format(arena, "%s.hs", path));
        }
    }
    return true;
}

static void save(Run *run, const char *path, Bytes bytes) {
    if (!file_replace(path, bytes)) {
        diag_error(&run->diags, (Span){0}, "cannot write `%s`: %s", path, file_error(run->arena));
    }
}

static void add_make_word(Buffer *out, const char *word) {
    for (; *word; word++) {
        buffer_add_text(out, *word == '$' ? "$" : strchr(" #:", *word) ? "\\" : "");
        buffer_add_char(out, *word);
    }
}

static const char *output_path(const Run *run, const char *module, const char *extension) {
    return path_join(run->arena, run->flags.output, path_of_module(run->arena, module, extension));
}

static void write_files(Run *run, const Translated *translated) {
    const char *library = translated->translation.coq_module;
    Bytes interface = batch_interface_file(run->arena, translated);
    /* Makefiles expect a file of the Coq name. Importers that do not rename the module ask by the Haskell
     * name, which is taken if the module has been translated under that too. */
    if ((!library || strcmp(library, translated->name) != 0) &&
        !file_exists(output_path(run, translated->name, ".v"))) {
        save(run, output_path(run, translated->name, ".h2ci"), interface);
    }
    if (!library) {
        return;
    }
    save(run, output_path(run, library, ".v"), translated->translation.coq);
    if (!translated->translation.follower || !file_exists(output_path(run, library, ".h2ci"))) {
        save(run, output_path(run, library, ".h2ci"), interface);
    }
    if (run->flags.dependency_folder) {
        Buffer rule = {.arena = run->arena};
        add_make_word(&rule, output_path(run, library, ".v"));
        buffer_add_text(&rule, ": ");
        EACH (path, translated->interface_files) {
            add_make_word(&rule, *path);
            buffer_add_text(&rule, path == &vec_last(translated->interface_files) ? "" : " ");
        }
        buffer_add_char(&rule, '\n');
        save(run, arena_format(run->arena, "%s/%s.mk", run->flags.dependency_folder, library),
             buffer_bytes(&rule));
    }
}

static void translate_all(Run *run, Batch *batch) {
    Translations translations = batch_translate(batch, run->flags.files);
    if (run->flags.dump_after) {
        const Bytes dumps = batch_dumps(batch);
        fwrite(dumps.data, 1, dumps.size, stdout);
        return;
    }
    Strings printed = {0}; /* Merged modules each have the whole library. */
    EACH (translated, translations) {
        const Translation *translation = &(*translated)->translation;
        if (run->flags.output) {
            write_files(run, *translated);
        } else if (translation->coq_module && !words_contain(printed, translation->coq_module)) {
            vec_push(run->arena, &printed, translation->coq_module);
            printf("(* %s *)\n", translation->coq_module);
            fwrite(translation->coq.data, 1, translation->coq.size, stdout);
        }
    }
}

static void run_on_deep_stack(Job *job) {
    Run *run = (Run *)job;
    Disk *disk = disk_open(NULL);
    Batch *batch = batch_open(run->arena, disk, &run->flags, &run->diags);
    if (batch && run->flags.parse_only) {
        batch_parse(batch, run->flags.files);
    } else if (batch) {
        translate_all(run, batch);
    }
    run->status = !batch ? STATUS_BAD_SETUP : run->diags.error_count ? STATUS_FAILURE : STATUS_SUCCESS;
    disk_close(disk);
}

static void list_passes(void) {
    PassDescription pass;
    for (uint32_t i = 0; translate_describe_pass(i, &pass); i++) {
        printf("%s\t%s\t%s\n", pass.name, pass.rewrites ? "rewrites" : "analyses", pass.summary);
    }
}

static bool find_files(Run *run) {
    EACH (list, run->flags.module_lists) {
        read_module_list(run, *list);
    }
    EACH (path, run->flags.files) {
        if (!file_exists(*path)) {
            diag_error(&run->diags, (Span){0}, "cannot read `%s`: %s", *path, file_error(run->arena));
        }
    }
    if (!run->flags.files.count && !run->diags.error_count) {
        diag_error(&run->diags, (Span){0}, "no files to translate; see `hs2coq translate --help`");
    }
    return !run->diags.error_count;
}

Status run_translate(Invocation *invocation) {
    Run run = {.job.run = run_on_deep_stack,
               .arena = invocation->arena,
               .diags.arena = invocation->arena,
               .status = STATUS_BAD_SETUP};
    const bool parsed = flags_parse(run.arena, invocation->operands, (Span){0}, &run.diags, &run.flags);
    if (parsed && run.flags.dump_after && strcmp(run.flags.dump_after, "help") == 0) {
        list_passes();
        return STATUS_SUCCESS;
    }
    if (parsed && find_files(&run)) {
        Pool *pool = pool_open(1, TRANSLATE_STACK_SIZE);
        pool_submit(pool, &run.job);
        pool_collect(pool, true);
        pool_close(pool);
    }
    terminal_print_diags(&run.diags, "");
    return run.status;
}
