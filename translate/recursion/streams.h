/* streams.h: list expressions that may have no end, and the same as streams of HsToCoq.Endless. */
#pragma once

#include "translate/program/program.h"

/* Why a name gives a list that Coq cannot have, as a noun phrase; NULL if it does not. */
const char *stream_source_problem(Program *program, const Term *name);
/* Whether a name gives a list that has no end, or has none at some types. */
bool stream_is_source(Program *program, const Term *name);

/* Whether `list` is built from such a source in ways that `stream_of` knows. */
bool stream_is_endless(Program *program, Term *list);
/* The stream with the elements of any list, which is consumed. */
Term *stream_of(Program *program, Term *list);

/* A function of HsToCoq.Endless, applied. */
Term *stream_call(Program *program, const char *function, Terms arguments);
