/* uses.h: what a definition rests on, for the order of the file and for the audit. */
#pragma once

#include "translate/program/program.h"

/* The instances that Coq will find, and direct partiality. Needs the Haskell types. */
void uses_note_instances(Program *program, Definition *definition);
/* The names in the finished Gallina. */
void uses_note_names(Program *program, Definition *definition);
