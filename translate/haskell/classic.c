#include "translate/haskell/classic.h"

#include "support/text.h"

#include <string.h>

Name classic_module_name(NameTable *names, Name module) {
    static const char prefix[] = "GHC.Internal.";
    static const char *const own_roots[] = {"Control.", "Data.", "Debug.", "Foreign.", "Numeric",
                                            "System.",  "Text.", "Type.",  "Unsafe."};
    if (!text_starts_with(module->text, prefix)) {
        return NULL;
    }
    const char *rest = module->text + strlen(prefix);
    for (size_t i = 0; i < COUNT_OF(own_roots); i++) {
        if (text_starts_with(rest, own_roots[i])) {
            return name_of(names, rest);
        }
    }
    return name_format(names, "%s.%s", strcmp(rest, "Bits") == 0 ? "Data" : "GHC", rest);
}
