/* Any bytes give a whole tree or one error, with and without the extensions that change the syntax. */
#include "tests/fuzz/haskell_fuzz.h"

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
    const char *extensions[] = {
        "Arrows",          "BlockArguments",    "ExtendedLiterals", "HexFloatLiterals",    "ImplicitParams",
        "LambdaCase",      "LinearTypes",       "MagicHash",        "MultilineStrings",    "NPlusKPatterns",
        "NumDecimals",     "OrPatterns",        "OverloadedLabels", "OverloadedRecordDot", "PatternSynonyms",
        "QualifiedDo",     "QuasiQuotes",       "RecursiveDo",      "StaticPointers",      "Strict",
        "TemplateHaskell", "TransformListComp", "UnboxedSums",      "UnboxedTuples",       "UnicodeSyntax"};
    const Bytes input = {(const char *)data, size};
    fuzz_parse("M.hs", input, (Strings){0});
    fuzz_parse("M.hs", input, (Strings){extensions, COUNT_OF(extensions), COUNT_OF(extensions)});
    return 0;
}
