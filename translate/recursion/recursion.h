/* recursion.h: makes every cycle among definitions into something that Coq
 * accepts. */
#pragma once

#include "translate/program/program.h"

/* Unties instances that are used before they can be complete, then turns each
 * recursive group, top-level or local, into a `Fixpoint` or `fix`, or into what
 * its `termination` edit or the recursion setting asks for. Afterwards there is
 * no TERM_LETREC, and no cycle through names or instances.
 *
 * Returns the module's PART_UNFOLDINGS: the bodies that importers need to do
 * the same. */
Bytes recursion_resolve(Program *program);
