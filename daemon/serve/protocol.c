#include "daemon/serve/protocol.h"

#include "daemon/build/transcript.h"

static Buffer begin_frame(Arena *arena) {
    Buffer out = {.arena = arena};
    buffer_add(&out, (char[FRAME_HEADER_SIZE]){0}, FRAME_HEADER_SIZE);
    return out;
}

static Bytes end_frame(Buffer *out) {
    for (size_t i = 0; i < FRAME_HEADER_SIZE; i++) {
        out->data[i] = (char)((out->size - FRAME_HEADER_SIZE) >> (8 * i));
    }
    return buffer_bytes(out);
}

size_t frame_payload_size(const char *header) {
    size_t size = 0;
    for (size_t i = 0; i < FRAME_HEADER_SIZE; i++) {
        size |= (size_t)(unsigned char)header[i] << (8 * i);
    }
    return size;
}

Bytes call_encode(Arena *arena, const Call *call) {
    Buffer out = begin_frame(arena);
    encode_number(&out, PROTOCOL_VERSION);
    encode_number(&out, call->verb);
    encode_digest(&out, call->setting);
    encode_number(&out, call->wants_progress);
    request_encode(&out, &call->request);
    return end_frame(&out);
}

bool call_decode(Arena *arena, Bytes payload, Call *out) {
    Decoder in = {.rest = payload};
    *out = (Call){.version = decode_number(&in)};
    out->verb = (Verb)decode_below(&in, out->version == PROTOCOL_VERSION ? VERB_RUN + 1 : UINT32_MAX);
    if (out->version != PROTOCOL_VERSION) {
        return !in.failed;
    }
    out->setting = decode_digest(&in);
    out->wants_progress = decode_below(&in, 2);
    out->request = request_decode(arena, &in);
    return !in.failed;
}

Bytes reply_encode(Arena *arena, const Reply *reply) {
    Buffer out = begin_frame(arena);
    encode_number(&out, reply->kind);
    switch (reply->kind) {
    case REPLY_DECLINED:
    case REPLY_TEXT:
        encode_string(&out, reply->text);
        break;
    case REPLY_PROGRESS:
        encode_number(&out, reply->progress.done);
        encode_number(&out, reply->progress.total);
        encode_string(&out, reply->progress.activity);
        break;
    case REPLY_OUTCOME:
        outcome_encode(&out, &reply->outcome);
        break;
    }
    return end_frame(&out);
}

bool reply_decode(Arena *arena, Bytes payload, Reply *out) {
    Decoder in = {.rest = payload};
    *out = (Reply){.kind = (ReplyKind)decode_below(&in, REPLY_OUTCOME + 1)};
    switch (out->kind) {
    case REPLY_DECLINED:
    case REPLY_TEXT:
        out->text = decode_string(&in);
        return out->text && !in.failed;
    case REPLY_PROGRESS:
        out->progress.done = decode_below(&in, UINT32_MAX);
        out->progress.total = decode_below(&in, UINT32_MAX);
        out->progress.activity = decode_string(&in);
        return out->progress.activity && !in.failed;
    case REPLY_OUTCOME:
        return outcome_decode(arena, &in, &out->outcome);
    }
    UNREACHABLE();
}
