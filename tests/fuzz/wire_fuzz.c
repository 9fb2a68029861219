/* Reads the input as each thing that arrives from another process or from a server. */
#include "cache/action_result.h"
#include "daemon/build/compilation.h"
#include "daemon/serve/protocol.h"

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size);

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
    Arena *arena = arena_open();
    Bytes bytes = {(const char *)data, size};
    action_result_decode(bytes, &(ContentName){0});
    compiled_decode(bytes, &(Compiled){0});
    call_decode(arena, bytes, &(Call){0});
    reply_decode(arena, bytes, &(Reply){0});
    arena_close(arena);
    return 0;
}
