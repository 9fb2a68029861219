/* dump.h: a module between two passes, as text for people, with its types. */
#pragma once

#include "translate/program/program.h"

void dump_module(Buffer *out, Program *program);
void dump_definition(Buffer *out, Program *program, const Definition *definition);
