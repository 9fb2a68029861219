/* qualified.h: Coq's dotted names. */
#pragma once

#include <stdbool.h>
#include <string.h>

/* What follows `path` and a dot in `name`, or NULL if it does not start so. */
static inline const char *qualified_rest(const char *name, const char *path) {
    size_t length = strlen(path);
    return strncmp(name, path, length) == 0 && name[length] == '.' ? name + length + 1 : NULL;
}

static inline const char *qualified_base(const char *name) {
    const char *dot = strrchr(name, '.');
    return dot ? dot + 1 : name;
}

/* Whether `name` is `suffix`, or ends with a dot and that. */
static inline bool qualified_ends_with(const char *name, const char *suffix) {
    size_t length = strlen(name);
    size_t wanted = strlen(suffix);
    return length >= wanted && strcmp(name + length - wanted, suffix) == 0 &&
           (length == wanted || name[length - wanted - 1] == '.');
}
