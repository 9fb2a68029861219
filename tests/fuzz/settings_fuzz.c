/* Reads the input as hs2coq.ini, as _CoqProject, and as a module's `flags`. */
#include "daemon/project/config.h"
#include "daemon/project/coq_options.h"
#include "daemon/project/flags.h"
#include "support/words.h"

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size);

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
    Arena *arena = arena_open();
    Diags diags = {.arena = arena};
    InputFile file = {"fuzz", {(const char *)data, size}};
    Config config = config_default();
    CoqOptions options = {0};
    config_parse(arena, file, &diags, &config);
    coq_options_parse_flags(arena, config.coq_flags, file.path, &diags, &options);
    coq_options_parse_project(arena, file, &diags, &options);
    Strings words = {0};
    words_split(arena, arena_substring(arena, file.text.data, size), WORDS_COMMENTS, &words);
    flags_parse(arena, words, (Span){0}, &diags, &(TranslateFlags){0});
    arena_close(arena);
    return 0;
}
