/* answers.h: the engine's answers to the translator's questions, and checking later that they still hold. */
#pragma once

#include "daemon/build/attempt.h"
#include "daemon/build/facts.h"

typedef struct {
    const Module *module;
    TranslateInput input;
    Digest digest;
} MergedInput;

/* The Host of one run of the translator, on any thread. It notes each answer, the negative ones too. */
typedef struct {
    Host host;
    Attempt *attempt;
    const Module *module;
    Arena *arena;
    NameTable *names;
    MAP(const void *) asked;
    Buffer facts;
    Modules unready;         /* Asked about before they were translated, so the run must be repeated. */
    VEC(MergedInput) merged; /* Read beforehand, since only the engine's thread can. */
    Modules unread;          /* Asked for but not among those, so the run must be repeated. */
    bool lost;               /* A product could not be loaded. */
} Answers;

Answers answers_begin(Attempt *attempt, const Module *module, Arena *arena);

typedef enum {
    ANSWERS_HOLD,
    ANSWERS_DIFFER,
    ANSWERS_UNKNOWN, /* A module that was asked about is not translated. */
} AnswersCheck;

/* Goes through recorded answers in the order of asking. Unless they hold, `*fact` is where it stopped, and
 * `*other` the module that this fact is about, if any. */
AnswersCheck answers_check(Attempt *attempt, const Module *module, Bytes facts, Fact *fact, Module **other);
/* The file that an `#include` finds, or NULL. */
File *answers_find_include(Attempt *attempt, const Module *module, const Fact *fact);

/* The module that a FACT_MERGED finds, or NULL. */
Module *answers_find_merged(Attempt *attempt, const Module *module, const Fact *fact);

/* Loads one product of a translated module, from any thread. It lives as long as the attempt. */
bool product_load(Attempt *attempt, Module *module, Product product, Bytes *out);
void product_keep(Attempt *attempt, Module *module, Product product, Bytes bytes);
