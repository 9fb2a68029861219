#include "support/path.h"

#include <limits.h>
#include <stdlib.h>
#include <string.h>

const char *path_tidy(Arena *arena, const char *path) {
    char *tidy = arena_alloc(arena, strlen(path) + 1);
    size_t size = 0;
    if (*path == '/') {
        tidy[size++] = '/';
    }
    while (*path) {
        size_t length = strcspn(path, "/");
        if (length > 1 || (length == 1 && *path != '.')) {
            if (size && tidy[size - 1] != '/') {
                tidy[size++] = '/';
            }
            memcpy(tidy + size, path, length);
            size += length;
        }
        path += length + (path[length] == '/');
    }
    return size ? tidy : ".";
}

const char *path_join(Arena *arena, const char *folder, const char *path) {
    if (*path == '/' || !*folder) {
        return path_tidy(arena, path);
    }
    char *joined = arena_alloc(arena, strlen(folder) + strlen(path) + 2);
    stpcpy(stpcpy(stpcpy(joined, folder), "/"), path);
    return path_tidy(arena, joined);
}

const char *path_folder(Arena *arena, const char *path) {
    const char *slash = strrchr(path, '/');
    if (!slash) {
        return ".";
    }
    return slash == path ? "/" : arena_substring(arena, path, (size_t)(slash - path));
}

const char *path_name(const char *path) {
    const char *slash = strrchr(path, '/');
    return slash ? slash + 1 : path;
}

const char *path_extension(const char *path) {
    const char *dot = strrchr(path_name(path), '.');
    return dot ? dot : "";
}

const char *path_without_extension(Arena *arena, const char *path) {
    return arena_substring(arena, path, strlen(path) - strlen(path_extension(path)));
}

const char *path_within(const char *path, const char *folder) {
    if (strcmp(path, folder) == 0) {
        return "";
    }
    if (strcmp(folder, ".") == 0) {
        return *path == '/' || strcmp(path, "..") == 0 || text_starts_with(path, "../") ? NULL : path;
    }
    size_t length = strcmp(folder, "/") == 0 ? 0 : strlen(folder);
    return strncmp(path, folder, length) == 0 && path[length] == '/' ? path + length + 1 : NULL;
}

const char *path_real(Arena *arena, const char *path) {
    char real[PATH_MAX];
    return realpath(path, real) ? arena_string(arena, real) : NULL;
}

static void replace_all(char *text, char from, char to) {
    for (; (text = strchr(text, from)); text++) {
        *text = to;
    }
}

const char *path_of_module(Arena *arena, const char *module, const char *extension) {
    char *path = arena_alloc(arena, strlen(module) + strlen(extension) + 1);
    char *end = stpcpy(path, module);
    replace_all(path, '.', '/');
    stpcpy(end, extension);
    return path;
}

const char *path_to_module(Arena *arena, const char *path) {
    char *module = arena_substring(arena, path, strlen(path) - strlen(path_extension(path)));
    replace_all(module, '/', '.');
    return module;
}
