/* protocol.h: what hs2coq and hs2coqd say to each other.
 *
 * A connection carries one Call, then any number of progress replies and one final reply. Each is a frame: a
 * 32-bit little-endian length, then fields in the form of codec.h. The first field of a call is the
 * protocol's version and the second its verb, in every version, so that any daemon can be stopped. */
#pragma once

#include "daemon/build/request.h"

enum { PROTOCOL_VERSION = 1, FRAME_HEADER_SIZE = 4 };

typedef enum {
    VERB_STOP,
    VERB_STATUS,
    VERB_WAIT, /* For the daemon's own build of all earlier changes. */
    VERB_RUN,
} Verb;

typedef struct {
    uint64_t version;
    Verb verb;
    /* The caller's `request_setting`. A daemon with another declines, so it never changes an answer. */
    Digest setting;
    bool wants_progress;
    Request request; /* VERB_RUN */
} Call;

typedef enum {
    REPLY_DECLINED, /* text: why. The caller may do the work itself. */
    REPLY_TEXT,
    REPLY_PROGRESS,
    REPLY_OUTCOME,
} ReplyKind;

typedef struct {
    ReplyKind kind;
    const char *text;
    Progress progress;
    Outcome outcome;
} Reply;

/* These make whole frames, and read what follows a frame's header. Strings point into `payload`. */
Bytes call_encode(Arena *arena, const Call *call);
bool call_decode(Arena *arena, Bytes payload, Call *out);
Bytes reply_encode(Arena *arena, const Reply *reply);
bool reply_decode(Arena *arena, Bytes payload, Reply *out);
size_t frame_payload_size(const char *header);
