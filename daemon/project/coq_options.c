#include "daemon/project/coq_options.h"

#include "support/encoding.h"
#include "support/path.h"
#include "support/words.h"

#include <ctype.h>
#include <string.h>

void mapping_add_flags(Arena *arena, const Mapping *mapping, const char *root, Strings *arguments) {
    vec_push(arena, arguments, mapping->implicit ? "-R" : "-Q");
    vec_push(arena, arguments, path_join(arena, root, mapping->folder));
    vec_push(arena, arguments, mapping->prefix);
}

bool coq_is_library_word(Bytes word) {
    for (size_t i = 0; i < word.size; i++) {
        unsigned char c = (unsigned char)word.data[i];
        if (!isalpha(c) && c != '_' && c <= '\x7f' && !(i && (isdigit(c) || c == '\''))) {
            return false;
        }
    }
    return word.size > 0;
}

bool coq_is_logical_name(const char *name) {
    for (size_t length; *name; name += length + (name[length] && name[length + 1])) {
        length = strcspn(name, ".");
        if (!coq_is_library_word((Bytes){name, length})) {
            return false;
        }
    }
    return true;
}

static uint32_t operand_count(const char *flag) {
    static const char *const one[] = {"-I",
                                      "-include",
                                      "-coqlib",
                                      "-compat",
                                      "-load-vernac-object",
                                      "-l",
                                      "-lv",
                                      "-load-vernac-source",
                                      "-load-vernac-source-verbose",
                                      "-require",
                                      "-ri",
                                      "-require-import",
                                      "-re",
                                      "-require-export"};
    static const char *const two[] = {"-Q",
                                      "-R",
                                      "-rfrom",
                                      "-compat-from",
                                      "-rifrom",
                                      "-refrom",
                                      "-require-from",
                                      "-require-import-from",
                                      "-require-export-from"};
    return text_is_among(flag, two, COUNT_OF(two)) ? 2 : text_is_among(flag, one, COUNT_OF(one));
}

/* `8.15` makes `Coq.Compat.Coq815`. */
static const char *compatibility_library(Arena *arena, const char *version) {
    size_t major = strcspn(version, ".");
    return arena_format(arena, "Coq.Compat.Coq%.*s%s", (int)major, version,
                        version + major + (version[major] == '.'));
}

/* `words` is a flag and its operands. */
static bool take_flag(Arena *arena, Strings words, Span span, Diags *diags, CoqOptions *out) {
    const char *flag = words.items[0];
    if (strcmp(flag, "-Q") == 0 || strcmp(flag, "-R") == 0) {
        if (!coq_is_logical_name(words.items[2])) {
            diag_error(diags, span, "`%s` is not a logical name that Coq accepts", words.items[2]);
            return false;
        }
        vec_push(arena, &out->mappings,
                 (Mapping){path_tidy(arena, words.items[1]), words.items[2], flag[1] == 'R'});
    } else if (strcmp(flag, "-I") == 0 || strcmp(flag, "-include") == 0) {
        vec_push(arena, &out->plugin_folders, words.items[1]);
    } else if (strcmp(flag, "-coqlib") == 0) {
        out->library = path_tidy(arena, words.items[1]);
    } else if (words.count == 2 && flag[1] == 'l' && strcmp(flag, "-load-vernac-object") != 0) {
        const char *script = words.items[1];
        vec_push(arena, &out->scripts,
                 text_ends_with(script, ".v") ? script : arena_format(arena, "%s.v", script));
    } else {
        vec_append(arena, &out->arguments, words);
        if (words.count == 2) {
            vec_push(arena, &out->preloads,
                     arena_format(arena, "Require %s.",
                                  strcmp(flag, "-compat") == 0 ? compatibility_library(arena, words.items[1])
                                                               : words.items[1]));
        } else if (words.count == 3) {
            vec_push(arena, &out->preloads,
                     arena_format(arena, "From %s Require %s.", words.items[1], words.items[2]));
        }
    }
    return true;
}

static bool has_operands(Strings words, uint32_t at, uint32_t count, Span span, Diags *diags) {
    if (at + count >= words.count) {
        diag_error(diags, span, "`%s` needs %s after it", words.items[at],
                   count == 1 ? "an argument" : "two arguments");
    }
    return at + count < words.count;
}

bool coq_options_parse_flags(Arena *arena, Strings flags, const char *origin, Diags *diags, CoqOptions *out) {
    Span span = {.source = &(Source){.path = origin}};
    for (uint32_t i = 0, count; i < flags.count; i += count + 1) {
        count = operand_count(flags.items[i]);
        if (!has_operands(flags, i, count, span, diags) ||
            !take_flag(arena, VEC_SLICE(flags, i, i + count + 1), span, diags, out)) {
            return false;
        }
    }
    return true;
}

/* Splits the file into words, and gives the line of each. */
static bool split_lines(Arena *arena, Source *source, Diags *diags, Strings *words, Indices *lines) {
    const char *rest = source->text.data;
    for (uint32_t line = 1; *rest; line++) {
        size_t length = strcspn(rest, "\n");
        if (!words_split(arena, arena_substring(arena, rest, length), WORDS_COMMENTS, words)) {
            diag_error(diags, (Span){source, line, 1}, "a quote on this line is not closed");
            return false;
        }
        while (lines->count < words->count) {
            vec_push(arena, lines, line);
        }
        rest += length + (rest[length] == '\n');
    }
    return true;
}

bool coq_options_parse_project(Arena *arena, InputFile file, Diags *diags, CoqOptions *out) {
    Source *source;
    Strings words = {0};
    Indices lines = {0};
    if (!encoding_decode(arena, diags, file.path, file.text, &source) ||
        !split_lines(arena, source, diags, &words, &lines)) {
        return false;
    }
    /* File names and variables are for coq_makefile: we find the files ourselves. */
    static const char *const load_path_flags[] = {"-Q", "-R", "-I"};
    Strings flags = {0};
    for (uint32_t i = 0; i < words.count; i++) {
        Span span = {source, lines.items[i], 1};
        if (strcmp(words.items[i], "-arg") == 0) {
            if (!has_operands(words, i, 1, span, diags)) {
                return false;
            }
            words_split(arena, words.items[++i], 0, &flags);
        } else if (text_is_among(words.items[i], load_path_flags, COUNT_OF(load_path_flags))) {
            uint32_t count = operand_count(words.items[i]);
            if (!has_operands(words, i, count, span, diags) ||
                !take_flag(arena, VEC_SLICE(words, i, i + count + 1), span, diags, out)) {
                return false;
            }
            i += count;
        }
    }
    return coq_options_parse_flags(arena, flags, file.path, diags, out);
}
