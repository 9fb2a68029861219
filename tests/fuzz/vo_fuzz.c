/* Reads the input as a compiled Coq library. */
#include "daemon/project/vo.h"

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size);

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
    if (digest_is_zero(vo_library_digest((Bytes){(const char *)data, size}))) {
        UNREACHABLE();
    }
    return 0;
}
