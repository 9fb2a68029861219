#include "daemon/build/requires.h"

#include "support/coq_scanner.h"

static const char *token_text(Arena *arena, const CoqScanner *scanner) {
    return arena_substring(arena, scanner->text.data, scanner->text.size);
}

/* ["From" prefix] "Require" ["Import" | "Export"] ["-"] [filter] {name [filter]} */
static void scan_require(Arena *arena, CoqScanner *scanner, Requirements *found, const char *from) {
    if (!coq_scanner_accept(scanner, "Import")) {
        coq_scanner_accept(scanner, "Export");
    }
    for (size_t depth = 0; !coq_scanner_at_sentence_end(scanner); coq_scanner_advance(scanner)) {
        if (scanner->kind == COQ_WORD && !depth) {
            vec_push(arena, found,
                     (Requirement){REQUIREMENT_LIBRARY, from, token_text(arena, scanner), scanner->line,
                                   scanner->column});
        }
        depth += *scanner->text.data == '(';
        depth -= depth && *scanner->text.data == ')';
    }
}

/* "Load" ["Verbose"] (name | string) */
static void scan_load(Arena *arena, CoqScanner *scanner, Requirements *found) {
    coq_scanner_accept(scanner, "Verbose");
    bool quoted = scanner->kind == COQ_STRING && scanner->text.size > 2;
    if (quoted || scanner->kind == COQ_WORD) {
        const char *path = quoted ? arena_substring(arena, scanner->text.data + 1, scanner->text.size - 2)
                                  : token_text(arena, scanner);
        path = text_ends_with(path, ".v") ? path : arena_format(arena, "%s.v", path);
        vec_push(arena, found, (Requirement){REQUIREMENT_SCRIPT, NULL, path, scanner->line, scanner->column});
    }
}

/* "Print" ("Assumptions" | ("All" | "Opaque" | "Transparent") "Dependencies") */
static void scan_print(Arena *arena, CoqScanner *scanner, Requirements *found) {
    bool qualified = coq_scanner_accept(scanner, "All") || coq_scanner_accept(scanner, "Opaque") ||
                     coq_scanner_accept(scanner, "Transparent");
    if (coq_scanner_accept(scanner, qualified ? "Dependencies" : "Assumptions")) {
        vec_push(arena, found, (Requirement){REQUIREMENT_PROOFS, NULL, "", scanner->line, scanner->column});
    }
}

static void scan_sentence(Arena *arena, CoqScanner *scanner, Requirements *found) {
    coq_scanner_skip_prefixes(scanner);
    const char *from = NULL;
    if (coq_scanner_accept(scanner, "From") && scanner->kind == COQ_WORD) {
        from = token_text(arena, scanner);
        coq_scanner_advance(scanner);
    }
    if (coq_scanner_accept(scanner, "Require")) {
        scan_require(arena, scanner, found, from);
    } else if (coq_scanner_accept(scanner, "Load")) {
        scan_load(arena, scanner, found);
    } else if (coq_scanner_accept(scanner, "Print")) {
        scan_print(arena, scanner, found);
    } else if (coq_scanner_accept(scanner, "Admitted") || coq_scanner_accept(scanner, "Admit") ||
               coq_scanner_accept(scanner, "Conjecture")) {
        vec_push(arena, found,
                 (Requirement){REQUIREMENT_ADMISSION, NULL, "", scanner->line, scanner->column});
    }
    while (!coq_scanner_at_sentence_end(scanner)) {
        coq_scanner_advance(scanner);
    }
}

Requirements requires_scan(Arena *arena, Bytes text) {
    Requirements found = {0};
    for (CoqScanner scanner = coq_scanner_start(text); scanner.kind != COQ_END;
         coq_scanner_advance(&scanner)) {
        scan_sentence(arena, &scanner, &found);
    }
    return found;
}

void requires_encode(Buffer *out, Requirements requirements) {
    encode_number(out, requirements.count);
    EACH (requirement, requirements) {
        encode_number(out, requirement->kind);
        encode_string(out, requirement->from);
        encode_string(out, requirement->name);
        encode_number(out, requirement->line);
        encode_number(out, requirement->column);
    }
}

Requirements requires_decode(Arena *arena, Decoder *in) {
    Requirements requirements = {0};
    for (uint32_t count = decode_count(in); count && !in->failed; count--) {
        Requirement requirement = {.kind = (RequirementKind)decode_below(in, REQUIREMENT_ADMISSION + 1)};
        requirement.from = decode_string(in);
        requirement.name = decode_string(in);
        requirement.line = decode_below(in, UINT32_MAX);
        requirement.column = decode_below(in, UINT32_MAX);
        if (requirement.name) {
            vec_push(arena, &requirements, requirement);
        }
    }
    return requirements;
}
