/* compilation.h: the step from a module's Coq text to its `.vo`.
 *
 * It is keyed on the libraries that it really gets, never on their keys: the same inputs can give other
 * bytes. */
#pragma once

#include "daemon/build/pass.h"

/* The form of a result in the ledger and in both caches. */
typedef struct {
    Bytes inputs;
    Digest object;
    uint64_t milliseconds;
    Bytes output, errors; /* What coqc printed. */
} Compiled;

bool compiled_decode(Bytes record, Compiled *out);

void compilation_advance(Pass *pass, Step *step);
/* How long coqc is likely to take, in milliseconds. */
uint64_t compilation_estimate(const Module *module);

/* Each of these takes a running step on. */
void compilation_take_success(Pass *pass, Module *module, Compiled compiled, Bytes object);
void compilation_take_failure(Pass *pass, Module *module, Compiled compiled, int exit_code);
/* `record` is empty if the remote cache had nothing. */
void compilation_take_download(Pass *pass, Module *module, Bytes record, Bytes object);
