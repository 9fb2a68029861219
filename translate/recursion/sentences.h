/* sentences.h: the sentences that resolved definitions are written as, and the edits that choose them. */
#pragma once

#include "translate/recursion/resolver.h"

/* Applies `collapse let`. */
void sentence_collapse_let(Resolver *resolver, Definition *definition);
/* Whether an edit asks for `Equations` or a `Program Fixpoint`. No other definition may be in its cycle. */
bool sentence_has_edits(Resolver *resolver, const Definition *definition, bool recursive);
/* Writes it so, once its locals are resolved. */
void sentence_follow_edits(Resolver *resolver, Definition *definition, bool recursive);

/* Turns the Vars that stand for top-level definitions back into their names. */
void sentence_promote_owners(Resolver *resolver, Term *term);
/* Writes definitions whose bodies are one `fix`, a member each, as a `Fixpoint`. If `joint`, its members
 * have their own generics. */
void sentence_make_fixpoint(Resolver *resolver, Definitions definitions, const Term *fix, bool joint);
/* Settles `{struct}` annotations and `Program` mode. */
void sentence_finish(Resolver *resolver, Definition *definition);
