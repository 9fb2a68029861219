/* Reads the input as a Coq file, and checks that what it requires survives being recorded. Outlines it too.
 */
#include "daemon/build/requires.h"
#include "daemon/theorems/outline.h"

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size);

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
    Buffer record = {.arena = arena_open()};
    Requirements found = requires_scan(record.arena, (Bytes){(const char *)data, size});
    requires_encode(&record, found);
    if (requires_decode(record.arena, &(Decoder){.rest = buffer_bytes(&record)}).count != found.count) {
        UNREACHABLE();
    }
    outline_read(record.arena, "A", (Bytes){(const char *)data, size}, (LoadedTexts){0});
    arena_close(record.arena);
    return 0;
}
