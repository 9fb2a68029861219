/* results.h: the results of steps, as the ledger and both caches hold them. Each has the facts that it was
 * made from. Decoded values point into the record. */
#pragma once

#include "daemon/build/attempt.h"

typedef struct {
    Bytes inputs, answers;
    const char *coq_name; /* NULL if it yields no Coq file. */
    Digest products[PRODUCT_COUNT];
    Bytes diags;
} TranslationResult;

Bytes translation_result_encode(Arena *arena, const TranslationResult *result);
bool translation_result_decode(Bytes record, TranslationResult *out);

typedef struct {
    Bytes inputs;
    Digest object;
    uint64_t milliseconds;
    Printed printed;
} Compiled;

Bytes compiled_encode(Arena *arena, const Compiled *compiled);
bool compiled_decode(Bytes record, Compiled *out);
