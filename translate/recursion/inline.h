/* inline.h: replaces names by their bodies at the types where they are used. A body that comes back to
 * itself at the same types becomes a TERM_LETREC. */
#pragma once

#include "translate/recursion/resolver.h"

/* Rewrites `body` until nothing in it needs `instance`. Returns NULL, or a use that it could not remove.
 */
const Term *inline_instance(Resolver *resolver, Term *body, const Entity *instance);

/* `call` is a GLOBAL, perhaps applied. Returns its body with the same arguments, or NULL if it is opaque. */
Term *inline_call(Resolver *resolver, const Term *call);
