/* Reads the input as a `package.yaml`. */
#include "daemon/project/hpack.h"
#include "tests/fuzz/package_fuzz.h"

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
    Diags diags = {.arena = arena_open()};
    Parts parts = split_input(data, size);
    CabalComponents found = {0};
    return check_verdict(&diags, hpack_parse(diags.arena, (InputFile){"package.yaml", parts.own},
                                             &parts.includer, &diags, &found));
}
