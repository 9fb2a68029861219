/* transcript.h: requests and outcomes as bytes, for sending and for saying the same again. */
#pragma once

#include "daemon/build/request.h"

/* A digest of this build of hs2coq and of all in the environment that bears on an outcome. */
Digest request_setting(Arena *arena);
/* On the same files, requests with the same key have the same outcome. */
Digest request_key(const Request *request);

/* Decoded strings point into the input. */
void request_encode(Buffer *out, const Request *request);
Request request_decode(Arena *arena, Decoder *in);
void outcome_encode(Buffer *out, const Outcome *outcome);
bool outcome_decode(Arena *arena, Decoder *in, Outcome *out);
