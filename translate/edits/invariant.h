/* invariant.h: `add invariant`, which is shorthand for two renames and three additions. */
#pragma once

#include "translate/edits/edits.h"
#include "translate/edits/reader.h"

/* Reads from the opening brace to the closing one, and appends the edits that it stands for. */
void read_invariant(Reader *reader, Span span, EditList *edits);
