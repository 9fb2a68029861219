#include "translate/haskell/companions.h"

#include "support/text.h"

typedef struct {
    const char *home, *companion;
} Companionship;

static const Companionship companionships[] = {
    {"Control.Monad.Trans.Except", "HsToCoq.Transformers.Except"},
    {"Control.Monad.Trans.Identity", "HsToCoq.Transformers.Identity"},
    {"Control.Monad.Trans.Maybe", "HsToCoq.Transformers.Maybe"},
    {"Control.Monad.Trans.RWS.Lazy", "HsToCoq.Transformers.RWS.Lazy"},
    {"Control.Monad.Trans.RWS.Strict", "HsToCoq.Transformers.RWS.Strict"},
    {"Control.Monad.Trans.Reader", "HsToCoq.Transformers.Reader"},
    {"Control.Monad.Trans.State.Lazy", "HsToCoq.Transformers.State.Lazy"},
    {"Control.Monad.Trans.State.Strict", "HsToCoq.Transformers.State.Strict"},
    {"Control.Monad.Trans.Writer.Lazy", "HsToCoq.Transformers.Writer.Lazy"},
    {"Control.Monad.Trans.Writer.Strict", "HsToCoq.Transformers.Writer.Strict"},
    {"Control.Monad.Cont.Class", "HsToCoq.Mtl"},
    {"Control.Monad.Error.Class", "HsToCoq.Mtl"},
    {"Control.Monad.RWS.Class", "HsToCoq.Mtl"},
    {"Control.Monad.Reader.Class", "HsToCoq.Mtl"},
    {"Control.Monad.State.Class", "HsToCoq.Mtl"},
    {"Control.Monad.Writer.Class", "HsToCoq.Mtl"},
    {"Data.Graph", "HsToCoq.Graphs"},
    {"Data.Tree", "HsToCoq.Trees"},
    {"Data.Vector", "HsToCoq.Vectors"},
    {"Data.Vector.Storable", "HsToCoq.Vectors.ReadStorable"},
    {"Data.Vector.Unboxed", "HsToCoq.Vectors.ReadUnboxed"},
};

static const char *companion_of(Name module) {
    for (size_t i = 0; i < COUNT_OF(companionships); i++) {
        if (name_is(module, companionships[i].home)) {
            return companionships[i].companion;
        }
    }
    return NULL;
}

Name companion_module_name(NameTable *names, Name importer, Name imported) {
    const char *companion = companion_of(imported);
    /* Companions import both of these kinds, which would close a cycle. */
    const bool is_under =
        companion && (companion_of(importer) || text_starts_with(importer->text, "HsToCoq."));
    return companion && !is_under ? name_of(names, companion) : NULL;
}
