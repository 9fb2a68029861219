/* program.h: a module between lowering and printing: Gallina that still knows
 * its Haskell types.
 *
 * Lowering leaves each function as one SENTENCE_DEFINITION:
 *     name {type variables} `{constraints} : type := fun arguments => body
 * whose binders are all implicit or generalised, and whose `fun` binds as many
 * arguments as the equations have. Its Vars carry their Haskell types where
 * those are known. (An instance method's own variables and constraints are a
 * `forall` in its type and an outer `fun` in its body.) Each Function of a
 * TERM_LETREC has the same shape. Recursive calls are ordinary names, and every
 * method call is overloaded. The passes then run in this order: endless lists,
 * availability, untying, recursion, defaults, finish. */
#pragma once

#include "support/map.h"
#include "translate/edits/edits.h"
#include "translate/entities/world.h"
#include "translate/gallina/file.h"
#include "translate/report/report.h"
#include "translate/translate.h"

typedef struct {
  Entity *entity; /* NULL for what an edit added. */
  CoqName name;
  Span span;
  Sentence *sentence; /* NULL if it is skipped, or part of another definition's
                         sentence. */
  Paragraph
      paragraph;    /* `sentence` is put in front of whatever else it holds. */
  bool from_edit;   /* The sentence is the user's, and no pass may change it. */
  bool among_types; /* It belongs before the midamble. */
  bool hidden;      /* It exists for other passes and modules only, and is never
                       printed. */
  Record record;    /* Passes set the standing, reason, notes and hint. */
} Definition;
typedef VEC(Definition *) Definitions;

typedef struct {
  Arena *arena;
  NameTable *names;
  Diags *diags;
  World *world;
  Edits *edits;
  const TranslateInput *input;
  Name module; /* In Coq. */
  Definitions definitions;
  MAP(Definition *) by_entity;
} Program;

/* NULL for an entity of another module. */
Definition *program_find(const Program *program, const Entity *entity);

/* The Coq name of a top-level entity of any module, as seen from inside the
 * definition `within`. */
CoqName program_name(Program *program, Entity *entity, CoqName within);
/* A TERM_GLOBAL for it. */
Term *program_reference(Program *program, Entity *entity, Types type_arguments);
/* A TERM_GLOBAL for a constant of the base library that has no Haskell
 * declaration. */
Term *program_constant(Program *program, const char *qualified_name);
/* `GHC.Err.patternFailure` at a type. The defaults pass provides its Default
 * instance. */
Term *program_failure(Program *program, Type *type);
/* `term`, marked as needing `Default type`, which the defaults pass then
 * provides. */
Term *program_needs_default(Program *program, Term *term, Type *type);

/* The constraints that a LOCAL or GLOBAL with an entity needs, at its type
 * arguments. */
Types program_constraints(Program *program, const Term *name);

/* Worsens the standing of a definition; a better one than it has is ignored. */
void program_mark(Definition *definition, Standing standing, const char *reason,
                  bool asked);
/* Replaces a definition by an axiom of its type, with a comment and a warning
 * at `at` (or at the definition). `reason` completes "`f` is an axiom: ". */
void program_axiomatize(Program *program, Definition *definition, Span at,
                        const char *reason);
