/* lint.h: checks the intermediate form between passes, as GHC's Core Lint does.
 *
 * A fault is the translator's own, and is reported as an error that names the pass. The checks are:
 * - scopes: each local is used where it is bound, and no node of the tree is shared;
 * - types: each name has one type argument for each of its variables, and with those the term is well typed;
 * - evidence: each constraint is met by a given or by an instance;
 * - that an analysis has changed no term.
 * Types are gradual, so the second and third say nothing where a type is unknown or an edit has applied. */
#pragma once

#include "translate/program/program.h"

/* What is wrong with a definition, as a clause, or NULL. */
typedef struct {
    const char *text;
    Span span;
} Fault;

/* `typed` is false once implicit arguments have been written, after which only scopes can be checked. */
void lint_definition(Program *program, Definition *definition, const char *pass, bool typed);

/* A number that changes when the definition's terms do. */
uint64_t lint_fingerprint(const Definition *definition);
void lint_report_change(Program *program, const Definition *definition, const char *pass);

/* The checks, for lint.c. The text lives in `arena`. */
Fault lint_scopes(Arena *arena, Sentence *sentence);
Fault lint_types(Program *program, Arena *arena, Sentence *sentence);
