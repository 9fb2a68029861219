#include "daemon/build/facts.h"

#include <string.h>

void facts_add(Buffer *facts, Fact fact) {
    encode_number(facts, fact.kind);
    encode_string(facts, fact.name);
    encode_string(facts, fact.from);
    encode_digest(facts, fact.digest);
}

bool facts_next(Bytes *facts, Fact *out) {
    Decoder in = {.rest = *facts};
    out->kind = (FactKind)decode_below(&in, FACT_UNFOLDINGS + 1);
    out->name = decode_string(&in);
    out->from = decode_string(&in);
    out->digest = decode_digest(&in);
    out->name = out->name ? out->name : "";
    *facts = in.rest;
    return !in.failed;
}

const char *fact_explain(Arena *arena, const Fact *fact, const char *text_label) {
    switch (fact->kind) {
    case FACT_TRANSLATOR:
        return "hs2coq changed";
    case FACT_SETTINGS:
        return "its settings changed";
    case FACT_FILE:
        return arena_format(arena, "%s changed", fact->name);
    case FACT_COQ:
        return "Coq changed";
    case FACT_FLAGS:
        return "Coq's flags changed";
    case FACT_TEXT:
        return arena_format(arena, "%s changed", text_label);
    case FACT_LIBRARY:
        return arena_format(arena, "the library %s changed", fact->name);
    case FACT_INCLUDE:
        return arena_format(arena, "the included %s changed", fact->name);
    case FACT_MERGED:
        return arena_format(arena, "%s, which is merged with it, changed", fact->name);
    case FACT_INTERFACE:
        return arena_format(arena, "the interface of %s changed", fact->name);
    case FACT_UNFOLDINGS:
        return arena_format(arena, "a definition that it unfolds from %s changed", fact->name);
    }
    UNREACHABLE();
}

static bool mentions(Bytes facts, const Fact *wanted) {
    for (Fact fact; facts_next(&facts, &fact);) {
        if (fact.kind == wanted->kind && strcmp(fact.name, wanted->name) == 0) {
            return true;
        }
    }
    return false;
}

const char *facts_explain(Arena *arena, Bytes before, Bytes now, const char *text_label) {
    Bytes old_rest = before;
    Bytes new_rest = now;
    for (Fact old, new;;) {
        bool has_old = facts_next(&old_rest, &old);
        bool has_new = facts_next(&new_rest, &new);
        if (has_old && old.kind == FACT_FILE && !mentions(now, &old)) {
            return arena_format(arena, "%s was removed", old.name);
        }
        if (has_new && new.kind == FACT_FILE && !mentions(before, &new)) {
            return arena_format(arena, "%s is new", new.name);
        }
        if (!has_old || !has_new) {
            return has_old || has_new ? fact_explain(arena, has_new ? &new : &old, text_label)
                                      : "its inputs changed";
        }
        if (old.kind != new.kind || strcmp(old.name, new.name) != 0 ||
            !digest_equal(old.digest, new.digest)) {
            return fact_explain(arena, &new, text_label);
        }
    }
}
