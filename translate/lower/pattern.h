/* pattern.h: Haskell's patterns as Coq's, with what those cannot express left over as steps. */
#pragma once

#include "translate/lower/steps.h"

/* A part of a pattern that a variable stands for, until it is matched by steps. */
typedef struct {
    Var *var;
    Pat *pat;
} Leftover;

/* Start one zeroed. */
typedef struct {
    VEC(Leftover) leftovers;
    Steps bindings;     /* Of aliases, and of the instances that a constructor holds. */
    const Pat *indexed; /* The match on a constructor with indices, of which Coq takes one at a time. */
    Pattern *indexed_pattern;
    bool nested;  /* Constructors with indices are to be left over. */
    bool skipped; /* It mentions a constructor that an edit skips. */
} PatternWork;

/* The variable, if that is all it is. */
Entity *pattern_variable(Pat *pat);
bool pattern_is_indexed(Pat *pat);

Pattern *pattern_lower(Lowerer *lowerer, Pat *pat, PatternWork *work);
/* Whether the leftovers can fail to match. */
bool pattern_work_can_fail(Arena *arena, const PatternWork *work);
/* Enters the scope of the pattern, and appends the steps for its leftovers. */
void pattern_finish(Lowerer *lowerer, const PatternWork *work, Steps *steps);

/* Appends the steps that match `scrutinee`. False if a constructor is skipped. */
bool pattern_match(Lowerer *lowerer, Term *scrutinee, Pat *pat, Steps *steps);
/* Appends steps that bind the variables and force nothing, as a pattern binding does. */
void pattern_bind_lazily(Lowerer *lowerer, Term *value, Pat *pat, Steps *steps);
/* The value of one variable of the pattern. */
Term *pattern_project(Lowerer *lowerer, Term *scrutinee, Pat *pat, Entity *variable);
/* Records `value` as forced if `pat` is `!_`, which leaves no trace of it in the Gallina. */
void pattern_note_forced(Lowerer *lowerer, Term *value, Pat *pat);
