#include "client/doctor.h"

#include "cache/remote.h"
#include "cache/upkeep.h"
#include "client/housekeeping.h"
#include "client/session.h"
#include "daemon/build/toolchain.h"
#include "daemon/project/git/repository.h"
#include "daemon/project/layout.h"
#include "daemon/watch/notifier.h"
#include "support/file.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/statvfs.h>

enum { COQ_MAJOR = 8, OLDEST_MINOR = 16, NEWEST_MINOR = 20, LITTLE_SPACE = 100 << 20 };

typedef enum { HEALTH_OK, HEALTH_WARNING, HEALTH_PROBLEM } Health;

typedef struct {
    Watcher counter; /* Counts what a daemon would watch. */
    int folder_count, file_count;
    const Invocation *invocation;
    Arena *arena;
    Disk *disk;
    Config config;
    bool ill;
} Doctor;

__attribute__((format(printf, 4, 5))) static void say(Doctor *doctor, Health health, const char *subject,
                                                      const char *format, ...) {
    static const char *const labels[] = {"ok", "warning", "PROBLEM"};
    va_list arguments;
    va_start(arguments, format);
    printf("%-8s %-8s %s\n", labels[health], subject, arena_vformat(doctor->arena, format, arguments));
    va_end(arguments);
    doctor->ill = doctor->ill || health == HEALTH_PROBLEM;
}

static void say_diags(Doctor *doctor, const char *subject, const Diags *diags) {
    EACH (diag, diags->list) {
        const char *place = !diag->path  ? ""
                            : diag->line ? arena_format(doctor->arena, "%s:%u: ", diag->path, diag->line)
                                         : arena_format(doctor->arena, "%s: ", diag->path);
        say(doctor, diag->severity == SEVERITY_ERROR ? HEALTH_PROBLEM : HEALTH_WARNING, subject, "%s%s",
            place, diag->text);
    }
}

static bool count_folder(Watcher *watcher, File *folder) {
    (void)folder;
    ((Doctor *)watcher)->folder_count++;
    return true;
}

static bool count_file(Watcher *watcher, File *file) {
    (void)file;
    ((Doctor *)watcher)->file_count++;
    return true;
}

static void examine_project(Doctor *doctor) {
    Diags diags = {.arena = doctor->arena};
    const char *base = layout_find_base(doctor->arena);
    Project project;
    if (project_open(doctor->arena, doctor->disk, doctor->invocation->root, base, &diags, &project) &&
        project_discover(doctor->arena, doctor->disk, &diags, &project)) {
        uint32_t counts[2] = {0};
        EACH (unit, project.units) {
            counts[(*unit)->haskell] += (*unit)->tree == project.own;
        }
        say(doctor, counts[0] + counts[1] ? HEALTH_OK : HEALTH_WARNING, "project",
            "%s has %u Haskell and %u Coq files", project.root, counts[true], counts[false]);
        say(doctor, HEALTH_OK, "base", "%s", base);
    }
    doctor->config = project.own ? project.own->config : config_default();
    say_diags(doctor, "project", &diags);
}

static void examine_coq(Doctor *doctor) {
    Diags diags = {.arena = doctor->arena};
    Store *store = store_open(NULL); /* So that coqc is really run. */
    Toolchain toolchain;
    bool found = toolchain_find(doctor->arena, doctor->disk, store, doctor->config.coqc, &diags, &toolchain);
    store_close(store);
    say_diags(doctor, "coq", &diags);
    if (!found) {
        return;
    }
    char *rest;
    long major = strtol(toolchain.version, &rest, 10);
    long minor = *rest == '.' ? strtol(rest + 1, NULL, 10) : 0;
    if (major != COQ_MAJOR || minor < OLDEST_MINOR || minor > NEWEST_MINOR) {
        say(doctor, HEALTH_PROBLEM, "coq",
            "%s is version %s, which is not supported: hs2coq needs Coq %d.%d to %d.%d", toolchain.coqc->path,
            toolchain.version, COQ_MAJOR, OLDEST_MINOR, COQ_MAJOR, NEWEST_MINOR);
        return;
    }
    Files found_files = {0};
    toolchain_find_libraries(doctor->arena, doctor->disk, toolchain.libraries,
                             &(Requirement){.name = "Coq.ZArith.ZArith"}, MATCH_EXACT, &found_files);
    say(doctor, found_files.count ? HEALTH_OK : HEALTH_PROBLEM, "coq", "%s is version %s%s",
        toolchain.coqc->path, toolchain.version,
        found_files.count ? "" : ", but its standard library is not installed");
    if (!toolchain_find_checker(doctor->arena, &toolchain)) {
        say(doctor, HEALTH_WARNING, "coq", "there is no coqchk, which `build --verify` needs");
    }
}

static void examine_cache(Doctor *doctor) {
    const char *folder = database_folder(doctor->arena);
    if (!folder) {
        say(doctor, HEALTH_PROBLEM, "cache",
            "there is none, so every build starts afresh: set $HS2COQ_CACHE or $HOME");
        return;
    }
    Database *database = database_open(folder);
    CacheStats stats = upkeep_measure(database);
    const char *trouble = database_take_trouble(database, doctor->arena);
    database_close(database);
    struct statvfs system;
    if (trouble) {
        say(doctor, HEALTH_PROBLEM, "cache", "%s. $HS2COQ_CACHE can name another folder", trouble);
    } else if (statvfs(folder, &system) == 0 && system.f_bavail * system.f_frsize < LITTLE_SPACE) {
        say(doctor, HEALTH_WARNING, "cache", "the disk of %s is nearly full; try `hs2coq cache gc`", folder);
    } else {
        say(doctor, HEALTH_OK, "cache", "%s holds %s of %s", database_path(doctor->arena, folder),
            format_size(doctor->arena, stats.size), format_size(doctor->arena, doctor->config.max_size));
    }
}

static void examine_remote(Doctor *doctor) {
    if (!doctor->config.remote) {
        return;
    }
    Remote *remote = remote_open(doctor->config.remote);
    if (remote_probe(remote)) {
        say(doctor, HEALTH_OK, "remote", "it answers; uploads are %s", doctor->config.upload ? "on" : "off");
    } else {
        say(doctor, HEALTH_PROBLEM, "remote", "%s", remote_take_trouble(remote, doctor->arena));
    }
    remote_close(remote);
}

static void examine_git(Doctor *doctor) {
    GitPlace place;
    if (!git_locate(doctor->arena, doctor->invocation->root, &place)) {
        say(doctor, HEALTH_OK, "git", "not in a repository, so `stale --since` does not apply");
        return;
    }
    GitIndex index;
    const char *error = git_read_index(doctor->arena, &place, &index);
    say(doctor, error ? HEALTH_PROBLEM : HEALTH_OK, "git", "%s", error ? error : place.work_tree);
}

static void examine_watching(Doctor *doctor) {
    NotifierLimits limits = notifier_limits();
    Notifier *notifier = notifier_open();
    const char *trouble = notifier_take_trouble(notifier);
    trouble = !trouble && file_is_remote(".") ? NOTIFIER_BLIND : trouble;
    int needed = 2 * doctor->folder_count; /* The outputs mirror the sources' folders. */
    if (trouble || (limits.watches >= 0 && limits.watches < needed)) {
        say(doctor, HEALTH_WARNING, "inotify", "%s, so a daemon would look for changes only once a second",
            trouble ? trouble
                    : arena_format(doctor->arena,
                                   "up to %d watches are needed, and fs.inotify.max_user_watches is %d",
                                   needed, limits.watches));
    } else {
        say(doctor, HEALTH_OK, "inotify", "up to %d watches are used, of %d for each user",
            needed + doctor->file_count, limits.watches);
    }
    notifier_close(notifier);
    Reply reply;
    if (session_call_daemon(doctor->invocation, VERB_STATUS, &reply) == DAEMON_REPLIED && reply.text) {
        say(doctor, reply.kind == REPLY_TEXT ? HEALTH_OK : HEALTH_WARNING, "daemon", "%.*s",
            (int)strcspn(reply.text, "\n"), reply.text);
    } else {
        say(doctor, HEALTH_OK, "daemon", "none is running");
    }
}

Status run_doctor(Invocation *invocation) {
    Doctor doctor = {
        .counter = {count_folder, count_file}, .invocation = invocation, .arena = invocation->arena};
    doctor.disk = disk_open(&doctor.counter);
    examine_project(&doctor);
    examine_coq(&doctor);
    examine_cache(&doctor);
    examine_remote(&doctor);
    examine_git(&doctor);
    examine_watching(&doctor);
    disk_close(doctor.disk);
    return doctor.ill ? STATUS_BAD_SETUP : STATUS_SUCCESS;
}
