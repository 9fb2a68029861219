/* blame.h: decides whether a constraint that cannot be solved is the user's fault. */
#pragma once

#include "translate/types/checker.h"

/* Notes a failure for each remaining wanted, and doubt where an instance could be hidden from us. */
void blame_wanteds(Checker *checker);

/* Whether the module imports one that is missing. */
bool blame_lacks_imports(const Checker *checker);
/* True for a class and a type of the base library that have no instance in GHC's either. */
bool blame_never_holds(Type *constraint);
/* True for the base library's basic types of numbers. */
bool blame_is_number(const Entity *type);
