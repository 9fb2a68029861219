#include "daemon/build/plugins.h"

#include "daemon/build/toolchain.h"
#include "daemon/project/findlib.h"
#include "support/path.h"
#include "support/words.h"

#include <stdlib.h>
#include <string.h>

typedef struct {
    File *file;
    FindlibPackages packages;
} Meta;
typedef VEC(Meta) Metas;

struct PluginPath {
    Arena *arena;
    Disk *disk;
    const char *library;
    Strings folders; /* Those of -I, and the root, where plain coqc would run. */
    Mappings standard;
    Strings package_folders; /* Made on first use. */
    MAP(Metas *) metas;      /* By the first part of a package's name. */
};

PluginPath *plugin_path_open(Arena *arena, Disk *disk, const char *library, Strings folders,
                             Mappings standard) {
    PluginPath *path =
        NEW(arena, PluginPath, .arena = arena, .disk = disk, .library = library, .standard = standard);
    vec_append(arena, &path->folders, folders);
    vec_push(arena, &path->folders, ".");
    return path;
}

/* NULL if there is no such file. */
static File *file_in(const PluginPath *path, const char *folder, const char *name) {
    File *file = disk_file(path->disk, path_join(path->arena, folder, name));
    return disk_kind(path->disk, file) == FILE_REGULAR ? file : NULL;
}

static FindlibPackages read_packages(const PluginPath *path, File *file) {
    Bytes text = {0};
    disk_read(path->disk, file, path->arena, &text);
    return findlib_parse(path->arena, text);
}

static const char *core_folder(const PluginPath *path) {
    const char *chosen = getenv("COQCORELIB");
    return chosen && *chosen ? chosen : path_join(path->arena, path->library, "../coq-core");
}

/* Their place is compiled into Coq, so this tries those of opam, of a prefix, and of Linux distributions. */
static File *find_settings(const PluginPath *path) {
    const char *chosen = getenv("OCAMLFIND_CONF");
    const char *places[] = {chosen && *chosen ? chosen : "../findlib.conf", "../../etc/findlib.conf",
                            "/etc/ocamlfind.conf", "/etc/findlib.conf"};
    File *file = NULL;
    for (size_t i = 0; i < COUNT_OF(places) && !file; i++) {
        file = file_in(path, path->library, places[i]);
    }
    return file;
}

static Strings package_folders(PluginPath *path) {
    Arena *arena = path->arena;
    if (path->package_folders.count) {
        return path->package_folders;
    }
    Strings chosen = words_split_at(arena, getenv("OCAMLPATH"), ':');
    vec_append(arena, &path->package_folders, path->folders);
    vec_append(arena, &path->package_folders, chosen);
    if (path->library) {
        vec_push(arena, &path->package_folders, path_join(arena, core_folder(path), ".."));
        File *settings = find_settings(path);
        Strings configured = settings ? read_packages(path, settings).items[0].path : (Strings){0};
        vec_append(arena, &path->package_folders, configured);
    }
    return path->package_folders;
}

static void add_meta(const PluginPath *path, File *file, Metas *metas) {
    EACH (meta, *metas) {
        if (file && meta->file->stamp.inode == file->stamp.inode &&
            meta->file->stamp.device == file->stamp.device) {
            return;
        }
    }
    if (file) {
        vec_push(path->arena, metas, (Meta){file, read_packages(path, file)});
    }
}

static Metas metas_of(PluginPath *path, Name top) {
    Metas *metas = map_get(&path->metas, top);
    if (!metas) {
        metas = NEW_ARRAY(path->arena, Metas, 1);
        map_put(path->arena, &path->metas, top, metas);
        Strings folders = package_folders(path);
        EACH (folder, folders) {
            add_meta(path, file_in(path, *folder, arena_format(path->arena, "%s/META", top->text)), metas);
            add_meta(path, file_in(path, *folder, arena_format(path->arena, "META.%s", top->text)), metas);
        }
    }
    return *metas;
}

static void add_file(const PluginPath *path, File *file, Plugin *out) {
    if (file) {
        vec_push(path->arena, &out->files, file);
    }
}

static void find_package(PluginPath *path, const char *name, Plugin *out) {
    size_t length = strcspn(name, ".");
    Metas metas = metas_of(path, name_intern(disk_names(path->disk), (Bytes){name, length}));
    EACH (meta, metas) {
        EACH (package, meta->packages) {
            if (strcmp(package->name, name + length + (name[length] == '.')) != 0) {
                continue;
            }
            out->found = true;
            add_file(path, meta->file, out);
            vec_append(path->arena, &out->requires, package->requires);
            for (uint32_t i = 0; package->folder && i < package->plugins.count; i++) {
                const char *folder =
                    path_join(path->arena, path_folder(path->arena, meta->file->path), package->folder);
                add_file(path, file_in(path, folder, package->plugins.items[i]), out);
            }
        }
    }
}

/* Coq seeks such a file in every folder of its own plugins and of the installed libraries. */
static void find_file(PluginPath *path, const char *name, Plugin *out) {
    const char *file = arena_format(path->arena, "%s.cmxs", name);
    EACH (folder, path->folders) {
        add_file(path, file_in(path, *folder, file), out);
    }
    if (path->library && !out->found) {
        toolchain_search(path->arena, path->disk, path_join(path->arena, core_folder(path), "plugins"), file,
                         &out->files);
    }
    EACH (mapping, path->standard) {
        if (!out->coqs_own && !*mapping->prefix) {
            toolchain_search(path->arena, path->disk, mapping->folder, file, &out->files);
        }
    }
    out->found = out->found || out->files.count;
}

Plugin plugin_find(PluginPath *path, const char *name) {
    const char *colon = strchr(name, ':');
    const char *package = colon ? colon + 1 : name;
    Plugin plugin = {.coqs_own = text_starts_with(package, "coq-core.") ||
                                 text_starts_with(package, "rocq-runtime.")};
    find_package(path, package, &plugin);
    if (colon || (!plugin.found && !strchr(name, '.'))) {
        find_file(path, arena_substring(path->arena, name, strcspn(name, ":")), &plugin);
    }
    return plugin;
}
