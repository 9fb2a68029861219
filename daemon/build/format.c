#include "daemon/build/format.h"

#include <string.h>

static const char mark[] = {'\x80', '\0'};

void format_begin(Buffer *out) {
    buffer_add(out, mark, sizeof mark);
    encode_number(out, FORMAT_VERSION);
}

Decoder format_open(Bytes record) {
    if (record.size < sizeof mark || memcmp(record.data, mark, sizeof mark) != 0) {
        return (Decoder){.rest = record, .failed = !record.size};
    }
    Decoder in = {.rest = {record.data + sizeof mark, record.size - sizeof mark}};
    decode_below(&in, FORMAT_VERSION + 1);
    return in;
}
