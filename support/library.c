#include "support/library.h"

#include <dlfcn.h>
#include <string.h>

const char *library_load(Arena *arena, const char *file, const char *const *names, size_t count,
                         void *table) {
    void *library = dlopen(file, RTLD_LAZY | RTLD_LOCAL);
    for (size_t i = 0; i < count; i++) {
        void *function = library ? dlsym(library, names[i]) : NULL;
        if (!function) {
            return arena_string(arena, dlerror());
        }
        memcpy((char *)table + i * sizeof function, &function, sizeof function);
    }
    return NULL;
}
