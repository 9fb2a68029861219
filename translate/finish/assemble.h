/* assemble.h: the finished definitions as one Coq file, with its report. */
#pragma once

#include "translate/program/program.h"

/* Puts the definition's sentence into its paragraph. */
void assemble_paragraph(Program *program, Definition *definition);
void assemble_file(Program *program);
void assemble_report(Program *program);
