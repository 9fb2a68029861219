#include "daemon/build/results.h"

#include "daemon/build/format.h"

Bytes translation_result_encode(Arena *arena, const TranslationResult *result) {
    Buffer out = {.arena = arena};
    format_begin(&out);
    encode_bytes(&out, result->inputs);
    encode_bytes(&out, result->answers);
    encode_string(&out, result->coq_name);
    for (Product product = 0; product < PRODUCT_COUNT; product++) {
        encode_digest(&out, result->products[product]);
    }
    buffer_add(&out, result->diags.data, result->diags.size);
    return buffer_bytes(&out);
}

bool translation_result_decode(Bytes record, TranslationResult *out) {
    Decoder in = format_open(record);
    out->inputs = decode_bytes(&in);
    out->answers = decode_bytes(&in);
    out->coq_name = decode_string(&in);
    for (Product product = 0; product < PRODUCT_COUNT; product++) {
        out->products[product] = decode_digest(&in);
    }
    out->diags = in.rest;
    return !in.failed;
}

Bytes compiled_encode(Arena *arena, const Compiled *compiled) {
    Buffer out = {.arena = arena};
    format_begin(&out);
    encode_bytes(&out, compiled->inputs);
    encode_digest(&out, compiled->object);
    encode_number(&out, compiled->milliseconds);
    encode_bytes(&out, compiled->printed.output);
    encode_bytes(&out, compiled->printed.errors);
    return buffer_bytes(&out);
}

bool compiled_decode(Bytes record, Compiled *out) {
    Decoder in = format_open(record);
    out->inputs = decode_bytes(&in);
    out->object = decode_digest(&in);
    out->milliseconds = decode_below(&in, UINT32_MAX);
    out->printed.output = decode_bytes(&in);
    out->printed.errors = decode_bytes(&in);
    return !in.failed;
}
