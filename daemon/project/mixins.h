/* mixins.h: Cabal's `mixins`, which hide and rename the modules of a dependency. */
#pragma once

#include "support/diag.h"

typedef struct {
    const char *module, *name; /* `module as name` */
} MixinItem;

/* `package (items)`, or `package hiding (items)`. The package alone hides nothing. */
typedef struct {
    const char *package;
    bool hiding;
    VEC(MixinItem) items;
} Mixin;
typedef VEC(Mixin) Mixins;

/* Adds to `out`. Messages are at `span`. */
bool mixins_parse(Arena *arena, const char *text, Span span, Diags *diags, Mixins *out);
/* Whether a mixin of the package has that module in its list. */
bool mixins_mention(Mixins mixins, const char *package, const char *module);
/* Whether that module of the package cannot be imported by its own name. */
bool mixins_hide(Mixins mixins, const char *package, const char *module);
