/* Any bytes pass through CPP, as plain and as literate text, or get one error. */
#include "tests/fuzz/haskell_fuzz.h"

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
    const char *extensions[] = {"CPP"};
    const Bytes input = {(const char *)data, size};
    fuzz_parse("M.hs", input, (Strings){extensions, 1, 1});
    fuzz_parse("M.lhs", input, (Strings){extensions, 1, 1});
    return 0;
}
