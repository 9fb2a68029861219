/* generalise.h: turns the metas that belong to a group of bindings into quantified variables. */
#pragma once

#include "translate/types/checker.h"

typedef enum {
    GENERALISE_FULLY,
    GENERALISE_UNCONSTRAINED, /* The monomorphism restriction. */
    GENERALISE_PATTERN,       /* Nothing, though Haskell would generalise what is unconstrained. */
    GENERALISE_NOTHING,
} Generality;

/* Call it in the scope around the group. Its bodies asked for the wanteds from `first_wanted` on. All
 * members get the same variables and context. */
void generalise_group(Checker *checker, Group *group, Generality generality, uint32_t first_wanted);

/* Gives the members and their recursive uses the group's variables and context, in place of those that
 * they have. */
void generalise_publish(Checker *checker, const Group *group, bool already_quantified);
