/* vo.h: the little that we read of Coq's compiled libraries.
 *
 * A `.vo` starts with `Coq!`, a 32-bit version and the 64-bit offset of its segment table, all big-endian.
 * The table is a 32-bit count, then for each segment a 32-bit name length, the name, a 64-bit offset and
 * length, and an MD5. Coq checks only the MD5 of the segment `library` when it loads a dependent, and that
 * segment leaves out the bodies of opaque proofs.
 *
 * Each segment is a value of OCaml's Marshal. `summary` has the library's name, then the names and MD5s of
 * the libraries that were loaded when it was compiled. `library` has an object for each `Declare ML Module`.
 */
#pragma once

#include "support/digest.h"
#include "support/vec.h"

/* Stands for the segment `library`, or for the whole file if the layout is not the known one. */
Digest vo_library_digest(Bytes file);

typedef struct {
    const char *name;
    Digest digest; /* The `vo_library_digest` that it had. */
} VoLibrary;
typedef VEC(VoLibrary) VoLibraries;

/* The libraries that Coq loads with this one. False if the layout is not the known one. */
bool vo_read_libraries(Arena *arena, Bytes file, VoLibraries *out);
/* The plugins that it declares, as `Declare ML Module` names them. */
Strings vo_read_plugins(Arena *arena, Bytes file);
