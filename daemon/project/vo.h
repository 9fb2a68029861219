/* vo.h: the little that we read of Coq's compiled libraries.
 *
 * A `.vo` starts with `Coq!`, a 32-bit version and the 64-bit offset of its segment table, all big-endian.
 * The table is a 32-bit count, then for each segment a 32-bit name length, the name, a 64-bit offset and
 * length, and an MD5. Coq checks only the MD5 of the segment `library` when it loads a dependent, and that
 * segment leaves out the bodies of opaque proofs. */
#pragma once

#include "support/digest.h"

/* Stands for the segment `library`, or for the whole file if the layout is not the known one. */
Digest vo_library_digest(Bytes file);
