/* Reads the input as a `META` file. */
#include "daemon/project/findlib.h"

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size);

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
    Arena *arena = arena_open();
    if (!findlib_parse(arena, (Bytes){(const char *)data, size}).count) {
        UNREACHABLE();
    }
    arena_close(arena);
    return 0;
}
