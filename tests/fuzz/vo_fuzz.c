/* Reads the input as a compiled Coq library. */
#include "daemon/project/vo.h"

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size);

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
    const Bytes file = {(const char *)data, size};
    if (digest_is_zero(vo_library_digest(file))) {
        UNREACHABLE();
    }
    Arena *arena = arena_open();
    vo_read_libraries(arena, file, &(VoLibraries){0});
    vo_read_plugins(arena, file);
    arena_close(arena);
    return 0;
}
