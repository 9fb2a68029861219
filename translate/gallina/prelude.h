/* prelude.h: the names that Coq itself puts in scope in every file that we write. */
#pragma once

#include "support/name.h"

/* The library that defines a bare name such as `list`, or NULL. Lemmas are not listed. */
const char *prelude_library(Name name);
/* True if a pattern variable of this name would be read as one of Coq's constructors. */
bool prelude_is_constructor(Name name);
