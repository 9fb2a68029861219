#include "daemon/project/vo.h"

enum { MD5_SIZE = 16 };

static Bytes take(Decoder *in, uint64_t size) {
    if (size > in->rest.size) {
        *in = (Decoder){.rest = {"", 0}, .failed = true};
        return in->rest;
    }
    Bytes taken = {in->rest.data, size};
    in->rest = (Bytes){in->rest.data + size, in->rest.size - size};
    return taken;
}

static uint64_t take_number(Decoder *in, size_t size) {
    Bytes bytes = take(in, size);
    uint64_t number = 0;
    for (size_t i = 0; i < bytes.size; i++) {
        number = number << 8 | (unsigned char)bytes.data[i];
    }
    return number;
}

Digest vo_library_digest(Bytes file) {
    Decoder header = {.rest = file};
    bool known = bytes_equal(take(&header, 4), bytes_of("Coq!"));
    uint64_t version = take_number(&header, sizeof(uint32_t));
    Decoder table = {.rest = file};
    take(&table, take_number(&header, sizeof(uint64_t)));
    uint64_t count = known && !header.failed ? take_number(&table, sizeof(uint32_t)) : 0;
    for (; count && !table.failed; count--) {
        Bytes name = take(&table, take_number(&table, sizeof(uint32_t)));
        uint64_t offset = take_number(&table, sizeof(uint64_t));
        uint64_t length = take_number(&table, sizeof(uint64_t));
        Bytes md5 = take(&table, MD5_SIZE);
        if (!table.failed && bytes_equal(name, bytes_of("library")) && offset <= file.size &&
            length <= file.size - offset) {
            return digest_mix_number(digest_of(md5), version);
        }
    }
    return digest_of(file);
}
