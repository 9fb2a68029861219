#include "daemon/project/git/program.h"

#include "support/file.h"
#include "support/process.h"

#include <ctype.h>
#include <string.h>

enum { PATIENCE_SECONDS = 120 };

static const char *explain_failure(Arena *arena, const char *command, const Process *process) {
    const char *text = buffer_text(&process->text[STREAM_ERROR]);
    const char *fatal = strstr(text, "fatal: ");
    text = fatal ? fatal + strlen("fatal: ") : text;
    return process->exit_code < 0 ? arena_format(arena, "`git %s` did not finish", command)
                                  : arena_format(arena, "`git %s` failed%s%.*s", command, *text ? ": " : "",
                                                 (int)strcspn(text, "\r\n"), text);
}

/* Appends the records that git prints, each of which ends with a NUL or with the output.
 *
 * Git finds the repository itself, since it checks the owner only then. In a hook, variables would lead it to
 * the hook's repository instead. */
static const char *ask(Arena *arena, const GitPlace *place, Strings question, Strings *out) {
    if (!process_find_program(arena, "git")) {
        return "there is no `git` in $PATH";
    }
    Strings arguments =
        VEC_OF(arena, Strings, "/usr/bin/env", "-u", "GIT_DIR", "-u", "GIT_WORK_TREE", "-u", "GIT_COMMON_DIR",
               "-u", "GIT_INDEX_FILE", "GIT_OPTIONAL_LOCKS=0", "GIT_TERMINAL_PROMPT=0", "git", "-C",
               place->work_tree, "-c", "core.fsmonitor=");
    vec_append(arena, &arguments, question);
    Process process;
    if (!process_start(arena, ".", arguments, &process)) {
        return arena_format(arena, "cannot run `git`: %s", file_error(arena));
    }
    process.whole = true;
    process_wait(&process, PATIENCE_SECONDS);
    if (process.exit_code) {
        return explain_failure(arena, question.items[0], &process);
    }
    Bytes text = buffer_bytes(&process.text[STREAM_OUTPUT]);
    for (size_t at = 0; at < text.size; at += strlen(text.data + at) + 1) {
        vec_push(arena, out, text.data + at);
    }
    return NULL;
}

const char *git_program_read_index(Arena *arena, const GitPlace *place, GitIndex *out) {
    Strings records = {0}; /* A letter, a space and a path. */
    const char *error = ask(arena, place, VEC_OF(arena, Strings, "ls-files", "-z", "-v"), &records);
    EACH (record, records) {
        int letter = (unsigned char)**record;
        Tracking tracking = toupper(letter) == 'S' ? TRACKED_SKIPPED
                            : islower(letter)      ? TRACKED_ASSUMED
                                                   : TRACKED_PLAINLY;
        vec_push(arena, out, (IndexEntry){*record + strnlen(*record, 2), tracking});
    }
    return error;
}

const char *git_program_changes_since(Arena *arena, const GitPlace *place, const char *revision,
                                      GitChanges *out) {
    if (*revision == '-' || *revision == '^') { /* Git would take it for an option, or for a range. */
        return "that is not a revision";
    }
    Strings found = {0};
    const char *error = ask(arena, place, VEC_OF(arena, Strings, "rev-parse", "--verify", revision), &found);
    if (error || !found.count) {
        return error ? error : "`git rev-parse` printed nothing";
    }
    const char *object = arena_substring(arena, found.items[0], strcspn(found.items[0], "\n"));
    Strings records = {0}; /* In turn, `:OLD-MODE NEW-MODE ...` and a path. */
    error = ask(arena, place,
                VEC_OF(arena, Strings, "diff", "--raw", "-z", "--no-renames", "--ignore-submodules=none",
                       object, "--"),
                &records);
    for (uint32_t i = 0; i + 1 < records.count; i += 2) {
        bool was_link =
            text_starts_with(records.items[i], ":120000") || text_starts_with(records.items[i], ":160000");
        vec_push(arena, out, (GitChange){records.items[i + 1], was_link});
    }
    Strings others = {0};
    error = error ? error
                  : ask(arena, place,
                        VEC_OF(arena, Strings, "ls-files", "-z", "--others", "--exclude-standard"), &others);
    EACH (path, others) {
        vec_push(arena, out, (GitChange){.path = *path});
    }
    return error;
}
