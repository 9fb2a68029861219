#include "translate/report/report.h"

#include "support/words.h"

static void encode_record(Buffer *out, const Record *record) {
    encode_string(out, record->name);
    encode_string(out, record->haskell);
    encode_number(out, record->role);
    encode_number(out, record->line);
    encode_number(out, record->column);
    encode_number(out, record->coq_first);
    encode_number(out, record->coq_last);
    encode_string(out, record->hint);
    encode_number(out, record->standing);
    encode_string(out, record->reason);
    cause_encode(out, record->cause);
    encode_number(out, record->asked);
    encode_number(out, record->inhabited);
    encode_words(out, record->notes);
    encode_words(out, record->uses);
    encode_words(out, record->instances);
    encode_string(out, record->instance);
    encode_string(out, record->method);
    encode_bytes(out, record->summary);
}

void report_encode(Buffer *out, Records records) {
    encode_number(out, records.count);
    EACH (record, records) {
        encode_record(out, record);
    }
}

static Record decode_record(Arena *arena, Decoder *in) {
    Record record = {.name = decode_string(in)};
    record.haskell = decode_string(in);
    record.role = (Role)decode_below(in, ROLE_METHOD + 1);
    record.line = decode_below(in, UINT32_MAX);
    record.column = decode_below(in, UINT32_MAX);
    record.coq_first = decode_below(in, UINT32_MAX);
    record.coq_last = decode_below(in, UINT32_MAX);
    record.hint = decode_string(in);
    record.standing = (Standing)decode_below(in, STANDING_SKIPPED + 1);
    record.reason = decode_string(in);
    record.cause = cause_decode(in);
    record.asked = decode_below(in, 2);
    record.inhabited = decode_below(in, 2);
    record.notes = decode_words(arena, in);
    record.uses = decode_words(arena, in);
    record.instances = decode_words(arena, in);
    record.instance = decode_string(in);
    record.method = decode_string(in);
    record.summary = decode_bytes(in);
    return record;
}

bool report_decode(Arena *arena, Bytes bytes, Records *out) {
    Decoder in = {.rest = bytes};
    *out = (Records){0};
    for (uint32_t count = decode_count(&in); count; count--) {
        Record record = decode_record(arena, &in);
        if (in.failed || !record.name) {
            return false;
        }
        vec_push(arena, out, record);
    }
    return !in.failed;
}

const Record *report_find_line(Records records, uint32_t coq_line) {
    /* One sentence may hold several definitions: take the narrowest. */
    const Record *best = NULL;
    EACH (record, records) {
        if (record->coq_first && record->coq_first <= coq_line && coq_line <= record->coq_last &&
            (!best || record->coq_last - record->coq_first < best->coq_last - best->coq_first)) {
            best = record;
        }
    }
    return best;
}
