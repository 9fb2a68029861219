/* inline.h: replaces names by their bodies at the types where they are used. A body that comes back to
 * itself at the same types becomes a TERM_LETREC. */
#pragma once

#include "translate/recursion/resolver.h"

/* Rewrites `body` until nothing in it needs one of `instances`. Returns NULL, or a use that it could not
 * remove. */
const Term *inline_instances(Resolver *resolver, Term *body, const Set *instances);
/* One of `instances` that a use needs, or NULL. */
const Entity *inline_needed_instance(Resolver *resolver, const Term *use, const Set *instances);

typedef enum {
    INLINE_KEEP,
    INLINE_UNFOLD,
    INLINE_REVISIT, /* The policy has put a term of another shape in its place. */
} InlineAction;

/* It is asked of each name, with its arguments if it has any, and of each dictionary. It may change them. */
typedef struct InlinePolicy InlinePolicy;
struct InlinePolicy {
    InlineAction (*decide)(InlinePolicy *policy, Term *call);
};
/* As inline_instances, until the policy keeps everything. */
const Term *inline_by_policy(Resolver *resolver, Term *body, InlinePolicy *policy);

/* `call` is a GLOBAL, perhaps applied. Returns its body with the same arguments, or NULL if it is opaque. */
Term *inline_call(Resolver *resolver, const Term *call);
