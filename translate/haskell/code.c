#include "translate/haskell/code.h"

#include "support/encoding.h"
#include "translate/haskell/cpp.h"
#include "translate/haskell/limits.h"
#include "translate/haskell/literate.h"
#include "translate/haskell/pragmas.h"

#include <string.h>
#include <strings.h>

static bool apply_options(Diags *diags, const LanguageOptions *language, Code *code) {
    code->extensions = extensions_default();
    EACH (name, language->extensions) {
        if (!extensions_apply(&code->extensions, *name)) {
            diag_error(diags, (Span){code->source, 1, 1},
                       "unknown language extension `%s` in the options for this module", *name);
            return false;
        }
    }
    return true;
}

static bool is_literate(const char *path) {
    const char *extension = strrchr(path, '.');
    return extension && strcasecmp(extension, ".lhs") == 0;
}

static bool extract(const ParseContext *context, Code *code, bool for_cpp) {
    code->text = code->source->text;
    return !is_literate(code->source->path) ||
           literate_extract(context->arena, context->diags, code->source, for_cpp, &code->text);
}

bool code_prepare(const ParseContext *context, InputFile file, const LanguageOptions *language,
                  bool header_only, Code *out) {
    Arena *arena = context->arena;
    *out = (Code){.header_only = header_only};
    if (file.text.size > LIMIT_SOURCE_SIZE) {
        diag_error(context->diags, (Span){NEW(arena, Source, .path = file.path), 1, 1},
                   "the file has %zu bytes; the limit is %d MiB", file.text.size, LIMIT_SOURCE_SIZE >> 20);
        return false;
    }
    if (!encoding_decode_noting(arena, context->diags, file.path, file.text, &out->source,
                                &out->guessed_lines) ||
        !apply_options(context->diags, language, out) || !extract(context, out, false)) {
        return false;
    }
    /* As in GHC, the pragmas are read twice: only those before the first directive can configure CPP. */
    Strings defines = VEC_SLICE(language->defines, 0, language->defines.count);
    Strings undefines = {0};
    Extensions early_extensions = out->extensions;
    pragmas_read_for_cpp(arena, out, &early_extensions, &defines, &undefines);
    if (extension_on(early_extensions, EXTENSION_CPP) &&
        !(extract(context, out, true) && cpp_run(context, defines, undefines, out))) {
        return false;
    }
    return pragmas_read(arena, context->diags, out);
}
