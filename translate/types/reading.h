/* reading.h: whether type variables scope over a body, where the source does not say.
 *
 * They do in GHC2021 and do not in Haskell 2010, and a file need not name its edition. Such a body is read
 * the first way and, if that fails, the second:
 *
 *     Reading reading = reading_begin(checker, extensions);
 *     do { ...check the body... } while (reading_again(checker, &reading));
 */
#pragma once

#include "translate/types/checker.h"

typedef struct {
    bool may_retry, retried;
    Unit before, first; /* The unit before the body, and after its first reading. */
    uint32_t wanted_count, group_count;
} Reading;

/* For the body of a top-level binding or a method, which was written under `extensions`. */
Reading reading_begin(Checker *checker, Extensions extensions);
bool reading_again(Checker *checker, Reading *reading);
