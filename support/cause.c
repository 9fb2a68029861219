#include "support/cause.h"

void cause_encode(Buffer *out, Cause cause) {
    encode_number(out, cause.kind);
    if (cause.kind != CAUSE_NONE) {
        encode_number(out, cause.indirect);
        encode_string(out, cause.text);
    }
}

Cause cause_decode(Decoder *in) {
    Cause cause = {.kind = (CauseKind)decode_below(in, CAUSE_RECURSION + 1)};
    if (cause.kind != CAUSE_NONE) {
        cause.indirect = decode_below(in, 2);
        cause.text = decode_string(in);
        cause.text = cause.text ? cause.text : "";
    }
    return cause;
}
