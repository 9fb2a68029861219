/* merge.h: modules that `rename module` sends to one Coq library, which is how an import cycle is translated.
 *
 * They are translated as one module, whose `parts` keep their own scopes. Each of them does that for itself
 * and gets the same Coq, so a host needs to know nothing about groups: it only hands over other inputs. */
#pragma once

#include "translate/edits/edits.h"
#include "translate/haskell/parse.h"
#include "translate/translate.h"

typedef struct {
    Module *module;              /* Named as the one that was asked for. */
    const TranslateInput *input; /* With the edits, preambles and midambles of all parts. */
    bool follower;               /* Another part speaks for the library. */
} Merged;

/* `edits` are those of `input`. If nothing joins `module`, `out` holds just it and `input`. False after
 * reporting errors. */
bool merge_modules(const ParseContext *context, const TranslateInput *input, Edits *edits, Module *module,
                   Merged *out);
