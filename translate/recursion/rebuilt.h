/* rebuilt.h: recursive calls on a value that is built from the parts of an argument. */
#pragma once

#include "translate/program/program.h"

/* Where a member of a closed group passes to one what a pattern has just taken apart, passes the original:
 *     f (x : y : rest) = f (y : rest)     becomes     f (x : whole@(y : rest)) = f whole
 * False if there is no such call. */
bool rebuilt_reuse(Program *program, Functions group);

/* Where a closed function wraps its argument at `position` anew, gives a copy with an inner function of the
 * fields for those calls:
 *     f (Stack (x : xs)) = f (Stack xs)     becomes     f (Stack l) = go l where go (x : xs) = go xs
 * Its body is NULL if there is no such call. */
Function rebuilt_unwrap(Program *program, const Function *function, uint32_t position);
