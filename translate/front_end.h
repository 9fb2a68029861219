/* front_end.h: the passes that work on Haskell's syntax, as passes.c runs them. */
#pragma once

#include "translate/program/program.h"

/* Also reads the edits and the module's own Coq, and joins the modules that are merged with it. */
void front_end_parse(Program *program);
void front_end_resolve(Program *program);
void front_end_declare(Program *program);
void front_end_derive(Program *program);
void front_end_infer(Program *program);
/* Takes the module to Gallina, and frees its syntax. */
void front_end_lower(Program *program);
