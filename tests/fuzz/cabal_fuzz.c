/* Reads the input as a `.cabal` file. */
#include "daemon/project/cabal.h"

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size);

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
    Diags diags = {.arena = arena_open()};
    CabalComponents components = {0};
    bool ok =
        cabal_parse(diags.arena, (InputFile){"fuzz.cabal", {(const char *)data, size}}, &diags, &components);
    if (ok == (diags.error_count > 0)) {
        UNREACHABLE();
    }
    arena_close(diags.arena);
    return 0;
}
