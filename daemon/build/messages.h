/* messages.h: what coqc printed, as diagnostics at the places that the user can edit. */
#pragma once

#include "daemon/build/attempt.h"

/* Adds to the module's diagnostics. True if there was an error with a place. */
bool messages_report(Attempt *attempt, Module *module, Printed printed);
/* Where the user wrote that place of the module's Coq text. Line 0 stands for the whole file. */
Span messages_place(Attempt *attempt, Module *module, uint32_t line, uint32_t column);
