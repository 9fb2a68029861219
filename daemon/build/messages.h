/* messages.h: what coqc printed, as diagnostics at the places that the user can edit. */
#pragma once

#include "daemon/build/attempt.h"

/* Adds to the module's diagnostics. True if there was an error with a place. */
bool messages_report(Attempt *attempt, Module *module, Printed printed);
