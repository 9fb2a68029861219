#include "daemon/build/replay.h"

#include "cache/rows.h"
#include "daemon/build/format.h"
#include "daemon/build/transcript.h"
#include "daemon/project/git/place.h"
#include "daemon/project/view.h"

#include <stdlib.h>

static bool applies(const Engine *engine, const Request *request) {
    return !engine->resident && engine->policy == CACHE_USE && request->goal == GOAL_BUILD;
}

static Digest key_of(Arena *arena, const Engine *engine, const Request *request) {
    GitPlace place;
    Digest key = digest_mix_text(request_key(request), engine->root);
    key = digest_mix_text(key, git_locate(arena, engine->root, &place) ? place.folder : NULL);
    return digest_mix_text(key, getenv("PATH")); /* A script in coqc's place may search it. */
}

/* A build in another environment may change the ledger and no file, and `stale` goes by the ledger. */
static uint64_t ledger_version(const Engine *engine) {
    return (uint64_t)rows_last_write(store_database(engine->store), engine->root);
}

bool replay_find(Engine *engine, const Request *request, Arena *arena, Outcome *out) {
    Values values = applies(engine, request)
                        ? store_find_action(engine->store, key_of(arena, engine, request), arena)
                        : (Values){0};
    Decoder in = format_open(values.count ? values.items[0] : (Bytes){0});
    Wrapper wrapper = {.path = decode_string(&in)};
    wrapper.answers = decode_digest(&in);
    return !in.failed && decode_number(&in) == ledger_version(engine) && outcome_decode(arena, &in, out) &&
           in.rest.size && view_holds(in.rest) && !wrapper_has_changed(&wrapper);
}

void replay_record(Engine *engine, const Request *request, const Outcome *outcome) {
    if (!applies(engine, request) || !engine->repeatable || outcome->status != STATUS_SUCCESS) {
        return;
    }
    Buffer value = {.arena = arena_open()};
    Outcome repeated = *outcome;
    repeated.modules.count = 0; /* They are those with work, which is now done. */
    format_begin(&value);
    encode_string(&value, engine->wrapper.path);
    encode_digest(&value, engine->wrapper.answers);
    encode_number(&value, ledger_version(engine));
    outcome_encode(&value, &repeated);
    if (view_encode(engine->disk, &value)) {
        store_replace_action(engine->store, key_of(value.arena, engine, request), buffer_bytes(&value));
    }
    arena_close(value.arena);
}
