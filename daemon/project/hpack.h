/* hpack.h: a `package.yaml`, read as the `.cabal` file that hpack would make of it. */
#pragma once

#include "daemon/project/cabal.h"
#include "daemon/project/includer.h"

/* As `cabal_parse`. */
bool hpack_parse(Arena *arena, InputFile file, Includer *includer, Diags *diags, CabalComponents *out);
