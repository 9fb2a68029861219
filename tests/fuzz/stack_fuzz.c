/* Reads the input as a `stack.yaml`. */
#include "daemon/project/package_list.h"
#include "tests/fuzz/package_fuzz.h"

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
    Diags diags = {.arena = arena_open()};
    Parts parts = split_input(data, size);
    ListedPackages found = {0};
    return check_verdict(&diags, package_list_parse_stack(diags.arena, (InputFile){"stack.yaml", parts.own},
                                                          &parts.includer, &diags, &found));
}
