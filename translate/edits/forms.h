/* forms.h: parses one edit file. */
#pragma once

#include "translate/edits/edits.h"

/* Its edits in order, without those that had errors. `source` is as encoding_decode leaves it. */
EditList edits_parse(Arena *arena, NameTable *names, Diags *diags, Source *source);

/* The words that start such an edit, for messages. */
const char *edit_kind_phrase(EditKind kind);
