/* handwritten.h: audit records for Coq that people wrote, so that its axioms show in what uses it. */
#pragma once

#include "translate/report/report.h"

/* Appends a record for each definition in `text`, which is part of `module`. It goes by words alone: a
 * definition uses whatever it spells, and what Coq finds by itself, an instance say, is not seen. */
void handwritten_scan(Arena *arena, const char *module, Bytes text, Records *out);
