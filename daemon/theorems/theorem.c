#include "daemon/theorems/theorem.h"

const char *proof_status_name(ProofStatus status) {
    static const char *const names[] = {"proved", "assumes", "admitted"};
    return names[status];
}

const char *assumption_text(Arena *arena, const Assumption *assumption) {
    if (assumption->name && assumption->remark) {
        return ARENA_JOIN(arena, assumption->name, " ", assumption->remark);
    }
    return assumption->name ? assumption->name : assumption->remark ? assumption->remark : "";
}

void theorems_encode(Buffer *out, Theorems theorems) {
    encode_number(out, theorems.count);
    EACH (theorem, theorems) {
        encode_string(out, theorem->name);
        encode_string(out, theorem->module);
        encode_string(out, theorem->path);
        encode_number(out, theorem->line);
        encode_number(out, theorem->status);
        encode_number(out, theorem->assumptions.count);
        EACH (assumption, theorem->assumptions) {
            encode_number(out, assumption->kind);
            encode_string(out, assumption->name);
            encode_string(out, assumption->remark);
            encode_number(out, assumption->allowed);
        }
        encode_number(out, theorem->caveats.count);
        EACH (caveat, theorem->caveats) {
            encode_string(out, caveat->name);
            encode_number(out, caveat->standing);
        }
    }
}

static const char *decode_name(Decoder *in) {
    const char *name = decode_string(in);
    return name ? name : "";
}

static Theorem decode_theorem(Arena *arena, Decoder *in) {
    Theorem theorem = {.name = decode_name(in)};
    theorem.module = decode_name(in);
    theorem.path = decode_name(in);
    theorem.line = decode_below(in, UINT32_MAX);
    theorem.status = (ProofStatus)decode_below(in, PROOF_ADMITTED + 1);
    for (uint32_t count = decode_count(in); count && !in->failed; count--) {
        Assumption assumption = {.kind = (AssumptionKind)decode_below(in, ASSUMPTION_UNCHECKED + 1)};
        assumption.name = decode_string(in);
        assumption.remark = decode_string(in);
        assumption.allowed = decode_below(in, 2);
        vec_push(arena, &theorem.assumptions, assumption);
    }
    for (uint32_t count = decode_count(in); count && !in->failed; count--) {
        Caveat caveat = {.name = decode_name(in)};
        caveat.standing = (Standing)decode_below(in, STANDING_SKIPPED + 1);
        vec_push(arena, &theorem.caveats, caveat);
    }
    return theorem;
}

Theorems theorems_decode(Arena *arena, Decoder *in) {
    Theorems theorems = {0};
    for (uint32_t count = decode_count(in); count && !in->failed; count--) {
        vec_push(arena, &theorems, decode_theorem(arena, in));
    }
    return theorems;
}
