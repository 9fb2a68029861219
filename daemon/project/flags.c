#include "daemon/project/flags.h"

#include "daemon/project/config.h"
#include "support/words.h"

#include <stdlib.h>
#include <string.h>

typedef enum {
    FLAG_OUTPUT,
    FLAG_EDITS,
    FLAG_PREAMBLE,
    FLAG_MIDAMBLE,
    FLAG_INTERFACE_FOLDER,
    FLAG_DEPENDENCY_FOLDER,
    FLAG_IMPORT_FOLDER,
    FLAG_INCLUDE_FOLDER,
    FLAG_GHC_TREE,
    FLAG_GHC,
    FLAG_MODULES,
    FLAG_MODULES_FOLDER,
    FLAG_EXTENSION,
    FLAG_DEFINE,
    FLAG_RECURSION,
    FLAG_COMPAT,
    FLAG_DUMP_AFTER,
    /* These take no value. */
    FLAG_RECURSIVE,
    FLAG_NONRECURSIVE,
    FLAG_STRICT,
    FLAG_PERMISSIVE,
    FLAG_PARSE_ONLY,
    FLAG_NO_BASE,
    FLAG_UNKNOWN,
} Flag;

static const struct {
    const char *name;
    char letter;
} spellings[] = {
    [FLAG_OUTPUT] = {"output", 'o'},
    [FLAG_EDITS] = {"edits", 'e'},
    [FLAG_PREAMBLE] = {"preamble", 'p'},
    [FLAG_MIDAMBLE] = {"midamble", 'm'},
    [FLAG_INTERFACE_FOLDER] = {"iface-dir", 0},
    [FLAG_DEPENDENCY_FOLDER] = {"dependency-dir", 0},
    [FLAG_IMPORT_FOLDER] = {"import-dir", 'i'},
    [FLAG_INCLUDE_FOLDER] = {"include-dir", 'I'},
    [FLAG_GHC_TREE] = {"ghc-tree", 0},
    [FLAG_GHC] = {"ghc", 0},
    [FLAG_MODULES] = {"modules", 0},
    [FLAG_MODULES_FOLDER] = {"modules-dir", 'd'},
    [FLAG_EXTENSION] = {"extension", 'X'},
    [FLAG_DEFINE] = {"define", 'D'},
    [FLAG_RECURSION] = {"recursion", 0},
    [FLAG_COMPAT] = {"compat", 0},
    [FLAG_DUMP_AFTER] = {"dump-after", 0},
    [FLAG_RECURSIVE] = {"recursive", 'R'},
    [FLAG_NONRECURSIVE] = {"nonrecursive", 'N'},
    [FLAG_STRICT] = {"strict", 'S'},
    [FLAG_PERMISSIVE] = {"permissive", 'P'},
    [FLAG_PARSE_ONLY] = {"parse-only", 0},
    [FLAG_NO_BASE] = {"no-base", 0},
};

static void undefine(LanguageOptions *language, const char *macro) {
    uint32_t kept = 0;
    EACH (define, language->defines) {
        if (!bytes_equal((Bytes){*define, strcspn(*define, "(=")}, bytes_of(macro))) {
            language->defines.items[kept++] = *define;
        }
    }
    language->defines.count = kept;
}

void flags_take_ghc_argument(Arena *arena, const char *argument, LanguageOptions *language,
                             Strings *include_folders) {
    argument += text_starts_with(argument, "-optP") ? strlen("-optP") : 0;
    if (strlen(argument) <= 2 || *argument != '-') {
        return;
    }
    if (argument[1] == 'X') {
        vec_push(arena, &language->extensions, argument + 2);
    } else if (argument[1] == 'D') {
        vec_push(arena, &language->defines, argument + 2);
    } else if (argument[1] == 'U') {
        undefine(language, argument + 2);
    } else if (argument[1] == 'I') {
        vec_push(arena, include_folders, argument + 2);
    } else if (strcmp(argument, "-cpp") == 0) {
        vec_push(arena, &language->extensions, "CPP");
    }
}

static void add_import_folders(Arena *arena, const char *list, TranslateFlags *out) {
    Strings folders = words_split_at(arena, list, ':');
    vec_append(arena, &out->import_folders, folders);
}

static const char *set_once(const char **setting, const char *value) {
    const char *fault = *setting ? "may be given only once" : NULL;
    *setting = value;
    return fault;
}

static bool is_pass(const char *name) {
    PassDescription pass;
    for (uint32_t i = 0; translate_describe_pass(i, &pass); i++) {
        if (strcmp(pass.name, name) == 0) {
            return true;
        }
    }
    return false;
}

bool flags_lint_requested(void) {
    const char *setting = getenv("HS2COQ_LINT");
    return setting && *setting && strcmp(setting, "0") != 0;
}

/* Returns what is wrong, or NULL. */
static const char *apply(Arena *arena, Flag flag, const char *value, TranslateFlags *out) {
    switch (flag) {
    case FLAG_OUTPUT:
        out->output = strcmp(value, "-") == 0 ? NULL : value;
        break;
    case FLAG_EDITS:
        vec_push(arena, &out->edits, value);
        break;
    case FLAG_PREAMBLE:
        return set_once(&out->preamble, value);
    case FLAG_MIDAMBLE:
        return set_once(&out->midamble, value);
    case FLAG_INTERFACE_FOLDER:
        vec_push(arena, &out->interface_folders, value);
        break;
    case FLAG_DEPENDENCY_FOLDER:
        out->dependency_folder = value;
        break;
    case FLAG_IMPORT_FOLDER:
        vec_push(arena, &out->import_folders, value);
        break;
    case FLAG_INCLUDE_FOLDER:
        vec_push(arena, &out->include_folders, value);
        break;
    case FLAG_GHC_TREE:
        vec_push(arena, &out->import_folders, arena_format(arena, "%s/compiler", value));
        break;
    case FLAG_GHC:
        add_import_folders(arena, text_starts_with(value, "-i") ? value + 2 : "", out);
        flags_take_ghc_argument(arena, value, &out->language, &out->include_folders);
        break;
    case FLAG_MODULES:
        vec_push(arena, &out->module_lists, value);
        break;
    case FLAG_MODULES_FOLDER:
        out->modules_folder = value;
        break;
    case FLAG_EXTENSION:
        vec_push(arena, &out->language.extensions, value);
        break;
    case FLAG_DEFINE:
        vec_push(arena, &out->language.defines, value);
        break;
    case FLAG_RECURSION:
        return config_parse_recursion(value, &out->recursion) ? NULL : "takes `deferred`, `fuel` or `reject`";
    case FLAG_COMPAT:
        return config_parse_compat(value, &out->compat) ? NULL : "takes `none` or `hs-to-coq`";
    case FLAG_DUMP_AFTER:
        return is_pass(value) || strcmp(value, "help") == 0 ? set_once(&out->dump_after, value)
                                                            : "takes a pass; `--dump-after=help` lists them";
    case FLAG_RECURSIVE:
    case FLAG_NONRECURSIVE:
        out->nonrecursive = flag == FLAG_NONRECURSIVE;
        break;
    case FLAG_STRICT:
    case FLAG_PERMISSIVE:
        out->strict = flag == FLAG_STRICT;
        out->permissive = !out->strict;
        break;
    case FLAG_PARSE_ONLY:
        out->parse_only = true;
        break;
    case FLAG_NO_BASE:
        out->no_base = true;
        break;
    case FLAG_UNKNOWN:
        return "is not known; see `hs2coq translate --help`";
    }
    return NULL;
}

/* Sets `*attached` to a value that is part of the same argument. */
static Flag recognise(const char *argument, const char **attached) {
    bool is_long = argument[1] == '-';
    Bytes name = {argument + 2, strcspn(argument + 2, "=")};
    for (Flag flag = 0; flag < FLAG_UNKNOWN; flag++) {
        if (is_long ? bytes_equal(name, bytes_of(spellings[flag].name))
                    : argument[1] == spellings[flag].letter) {
            const char *rest = is_long ? name.data + name.size : name.data;
            *attached = *rest ? rest + is_long : NULL;
            return flag;
        }
    }
    return FLAG_UNKNOWN;
}

bool flags_parse(Arena *arena, Strings arguments, Span span, Diags *diags, TranslateFlags *out) {
    bool only_files = false;
    for (uint32_t i = 0; i < arguments.count; i++) {
        const char *argument = arguments.items[i];
        if (only_files || argument[0] != '-' || !argument[1]) {
            vec_push(arena, &out->files, argument);
            continue;
        }
        if (strcmp(argument, "--") == 0) {
            only_files = true;
            continue;
        }
        const char *value = NULL;
        Flag flag = recognise(argument, &value);
        bool takes_value = flag < FLAG_RECURSIVE;
        if (takes_value && !value && i + 1 < arguments.count) {
            value = arguments.items[++i];
        }
        const char *fault = takes_value && !value   ? "needs a value"
                            : value && !takes_value ? "takes no value"
                                                    : apply(arena, flag, value, out);
        if (fault) {
            diag_error(diags, span, "the option `%s` %s", argument, fault);
            return false;
        }
    }
    return true;
}
