/* includer.h: how a description of packages gets at the other files that it names. */
#pragma once

#include "translate/host.h"

/* Embed this as the first member of your own state. */
typedef struct Includer Includer;
struct Includer {
    /* False, with errno set, if the file cannot be read. */
    bool (*read)(Includer *includer, const char *path, Bytes *out);
};
