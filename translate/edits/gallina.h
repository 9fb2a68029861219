/* gallina.h: parses the subset of Gallina that edits may hold.
 *
 * A name that a binder of the text binds becomes a local. Any other is a `textual` global, and so is one that
 * a pattern may bind. */
#pragma once

#include "translate/edits/reader.h"

Term *read_term(Reader *reader);
Pattern *read_pattern(Reader *reader);
Pattern *read_atomic_pattern(Reader *reader);
/* `{struct x}`, `{measure m (R)}` or `{wf R x}` */
Decrease read_decrease(Reader *reader);

/* Their variables stay in scope until read_leave_scope is given an earlier `shadowings.count`. */
Binders read_binders(Reader *reader);
void read_leave_scope(Reader *reader, uint32_t mark);

/* `: T`, or NULL if there is no colon. */
Term *read_annotation(Reader *reader);
/* `binders {struct x} : T := body`, after the name. */
void read_function(Reader *reader, Function *function);

/* Reads over line ends, and stops on the final `.`, so that the caller chooses how to lex what follows. */
Sentence *read_sentence(Reader *reader);
