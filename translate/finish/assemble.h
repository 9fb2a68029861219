/* assemble.h: the finished definitions as one Coq file, with its report. */
#pragma once

#include "translate/program/program.h"

void assemble_file(Program *program, Translation *out);
