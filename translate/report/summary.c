#include "translate/report/summary.h"

#include "support/words.h"

/* No summary that we write is as deep. */
enum { DEEPEST_DICTIONARY = 1000 };
enum { CALL_VOUCHED = 1, CALL_TEXTUAL = 2, CALL_ESTIMATED = 4, CALL_LOCAL = 8 };

static void encode_dictionaries(Buffer *out, DictionaryForms dictionaries) {
    encode_number(out, dictionaries.count);
    EACH (each, dictionaries) {
        encode_number(out, (*each)->kind);
        if ((*each)->kind == DICTIONARY_INSTANCE) {
            encode_string(out, (*each)->instance);
        } else {
            encode_number(out, (*each)->index);
        }
        encode_dictionaries(out, (*each)->parts);
    }
}

static DictionaryForms decode_dictionaries(Arena *arena, Decoder *in, uint32_t depth) {
    DictionaryForms dictionaries = {0};
    in->failed |= depth > DEEPEST_DICTIONARY;
    for (uint32_t count = decode_count(in); count && !in->failed; count--) {
        DictionaryForm *dictionary =
            NEW(arena, DictionaryForm, .kind = decode_below(in, DICTIONARY_INSTANCE + 1));
        if (dictionary->kind == DICTIONARY_INSTANCE) {
            dictionary->instance = decode_string(in);
            in->failed |= !dictionary->instance;
        } else {
            dictionary->index = decode_below(in, UINT32_MAX);
        }
        dictionary->parts = decode_dictionaries(arena, in, depth + 1);
        in->failed |= dictionary->kind == DICTIONARY_SUPERCLASS && dictionary->parts.count != 1;
        vec_push(arena, &dictionaries, dictionary);
    }
    return dictionaries;
}

static void encode_estimate(Buffer *out, Estimate estimate) {
    range_encode(out, estimate.range);
    encode_number(out, estimate.parameter);
    encode_string(out, estimate.global);
    encode_dictionaries(out, (DictionaryForms){&estimate.type, estimate.type != NULL, 1});
    if (estimate.type) {
        range_encode(out, estimate.constants);
        encode_number(out, estimate.computed);
    }
}

static Estimate decode_estimate(Arena *arena, Decoder *in) {
    Estimate estimate = ESTIMATE_OF(range_decode(in));
    estimate.parameter = (uint8_t)decode_below(in, ESTIMATED_ARGUMENTS + 1);
    estimate.global = decode_string(in);
    const DictionaryForms type = decode_dictionaries(arena, in, 0);
    if (type.count) {
        estimate.type = type.items[0];
        estimate.constants = range_decode(in);
        estimate.computed = decode_below(in, 2);
    }
    return estimate;
}

static void encode_call(Buffer *out, const SummaryCall *call) {
    encode_number(out, (call->vouched ? CALL_VOUCHED : 0) | (call->textual ? CALL_TEXTUAL : 0) |
                           (call->estimates ? CALL_ESTIMATED : 0) | (call->name ? 0 : CALL_LOCAL));
    if (call->name) {
        encode_string(out, call->name);
    } else {
        encode_number(out, call->body);
    }
    encode_dictionaries(out, call->dictionaries);
    for (uint32_t i = 0; call->estimates && i < ESTIMATE_COUNT; i++) {
        encode_estimate(out, call->estimates[i]);
    }
}

static SummaryCall decode_call(Arena *arena, Decoder *in, uint32_t body_count) {
    const uint32_t flags = decode_below(in, 2 * CALL_LOCAL);
    SummaryCall call = {.vouched = flags & CALL_VOUCHED, .textual = flags & CALL_TEXTUAL};
    if (flags & CALL_LOCAL) {
        call.body = decode_below(in, body_count);
    } else {
        call.name = decode_string(in);
    }
    call.dictionaries = decode_dictionaries(arena, in, 0);
    call.estimates = flags & CALL_ESTIMATED ? NEW_ARRAY(arena, Estimate, ESTIMATE_COUNT) : NULL;
    for (uint32_t i = 0; call.estimates && i < ESTIMATE_COUNT; i++) {
        call.estimates[i] = decode_estimate(arena, in);
    }
    return call;
}

void summary_encode(Buffer *out, const Summary *summary) {
    encode_number(out, summary->in_base);
    encode_number(out, summary->derived);
    encode_number(out, summary->is_text);
    encode_string(out, summary->instance);
    encode_number(out, summary->type.kind);
    if (summary->type.kind != NUMBER_NONE) {
        range_encode(out, summary->type.bounds);
    }
    encode_dictionaries(out, summary->superclasses);
    encode_number(out, summary->value != NULL);
    if (summary->value) {
        encode_estimate(out, *summary->value);
    }
    encode_number(out, summary->bodies.count);
    EACH (body, summary->bodies) {
        encode_string(out, body->method);
        encode_string(out, body->haskell);
        encode_number(out, body->inherited);
        encode_words(out, body->safe_if);
        encode_words(out, body->exact_if);
        encode_dictionaries(out, body->escapes);
        encode_number(out, body->calls.count);
        EACH (call, body->calls) {
            encode_call(out, call);
        }
    }
}

static Body decode_body(Arena *arena, Decoder *in, uint32_t body_count) {
    Body body = {.method = decode_string(in)};
    body.haskell = decode_string(in);
    in->failed |= body.method && !body.haskell;
    body.inherited = decode_below(in, UINT32_MAX);
    body.safe_if = decode_words(arena, in);
    body.exact_if = decode_words(arena, in);
    body.escapes = decode_dictionaries(arena, in, 0);
    for (uint32_t count = decode_count(in); count; count--) {
        vec_push(arena, &body.calls, decode_call(arena, in, body_count));
    }
    return body;
}

bool summary_decode(Arena *arena, Bytes bytes, Summary *out) {
    Decoder in = {.rest = bytes};
    *out = (Summary){.in_base = decode_below(&in, 2)};
    out->derived = decode_below(&in, 2);
    out->is_text = decode_below(&in, 2);
    out->instance = decode_string(&in);
    out->type.kind = decode_below(&in, NUMBER_TEXT + 1);
    out->type.bounds = out->type.kind == NUMBER_NONE ? RANGE_ALL : range_decode(&in);
    out->superclasses = decode_dictionaries(arena, &in, 0);
    if (decode_below(&in, 2)) {
        const Estimate value = decode_estimate(arena, &in);
        out->value = arena_copy(arena, &value, sizeof value);
    }
    const uint32_t count = decode_count(&in);
    for (uint32_t i = 0; i < count; i++) {
        vec_push(arena, &out->bodies, decode_body(arena, &in, count));
    }
    return !in.failed && count > 0;
}
