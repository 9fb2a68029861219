/* What the targets for descriptions of packages share. */
#pragma once

#include "daemon/project/includer.h"

#include <errno.h>
#include <string.h>

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size);

/* The input is the file itself, then after a NUL what every file that it names holds. */
typedef struct {
    Includer includer;
    Bytes own, included;
} Parts;

static bool read_part(Includer *includer, const char *path, Bytes *out) {
    (void)path;
    *out = ((Parts *)includer)->included;
    errno = ENOENT;
    return out->data;
}

static Parts split_input(const uint8_t *data, size_t size) {
    const char *text = (const char *)data;
    size_t length = strnlen(text, size);
    return (Parts){{read_part},
                   {text, length},
                   length < size ? (Bytes){text + length + 1, size - length - 1} : (Bytes){0}};
}

static int check_verdict(Diags *diags, bool ok) {
    if (ok == (diags->error_count > 0)) {
        UNREACHABLE();
    }
    arena_close(diags->arena);
    return 0;
}
