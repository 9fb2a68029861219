/* survey.h: what a type contains, found in one walk that stops at the size limit. */
#pragma once

#include "translate/types/checker.h"

typedef struct {
    uint32_t size;
    uint32_t var_level; /* The highest among its free rigid variables. */
    bool has_metas;
    bool too_large;
    const char *opaque; /* Why some part is opaque, or NULL. */
} Survey;

/* Appends the unsolved metas to `metas`, if that is not NULL, in order and with repeats. */
Survey survey_type(Checker *checker, Type *type, Types *metas);
/* The same, with the metas in `checker->scratch` until the next such call. */
Survey survey_to_scratch(Checker *checker, Type *type);

/* If the head of a type is unknown, missing or a family, so that it could equal anything: a noun phrase
 * that says so. Otherwise NULL. */
const char *survey_opaque_head(Type *type);
bool survey_is_family(Type *type);

/* Notes that something unknown has a say in the metas of `type`. */
void survey_taint(Checker *checker, Type *type, const char *why);
/* Makes the tainted metas of `type` unknown. */
void survey_forget_tainted(Checker *checker, Type *type);
/* Solves a meta in a way that Coq cannot see. */
void survey_guess(Checker *checker, Type *meta, Type *solution);
