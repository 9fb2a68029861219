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

/* False if the token is no string. An empty one names nothing. */
static bool take_string(Arena *arena, CoqScanner *scanner, RequirementKind kind, const char *from,
                        Requirements *found) {
    if (scanner->kind != COQ_STRING || scanner->text.size <= 2) {
        return false;
    }
    vec_push(arena, found,
             (Requirement){kind, from, arena_substring(arena, scanner->text.data + 1, scanner->text.size - 2),
                           scanner->line, scanner->column});
    coq_scanner_advance(scanner);
    return true;
}

/* "Load" ["Verbose"] (name | string) */
static void scan_load(Arena *arena, CoqScanner *scanner, Requirements *found) {
    coq_scanner_accept(scanner, "Verbose");
    if (scanner->kind == COQ_WORD) {
        vec_push(arena, found,
                 (Requirement){REQUIREMENT_SCRIPT, NULL, token_text(arena, scanner), scanner->line,
                               scanner->column});
    } else if (!take_string(arena, scanner, REQUIREMENT_SCRIPT, NULL, found)) {
        return;
    }
    const char **path = &vec_last(*found).name;
    *path = text_ends_with(*path, ".v") ? *path : arena_format(arena, "%s.v", *path);
}

/* "Declare" "ML" "Module" {string} */
static void scan_declare(Arena *arena, CoqScanner *scanner, Requirements *found) {
    bool more = coq_scanner_accept(scanner, "ML") && coq_scanner_accept(scanner, "Module");
    while (more) {
        more = take_string(arena, scanner, REQUIREMENT_PLUGIN, NULL, found);
    }
}

/* "Add" ["Rec"] ("LoadPath" | "ML" "Path") string */
static void scan_add(Arena *arena, CoqScanner *scanner, Requirements *found) {
    coq_scanner_accept(scanner, "Rec");
    if (coq_scanner_accept(scanner, "LoadPath") ||
        (coq_scanner_accept(scanner, "ML") && coq_scanner_accept(scanner, "Path"))) {
        take_string(arena, scanner, REQUIREMENT_LOAD_PATH, NULL, found);
    }
}

/* The commands of Coq and its own plugins that may open the body of a `Qed`. Some write a file. */
static void scan_inspection(Arena *arena, CoqScanner *scanner, Requirements *found) {
    Requirement proofs = {REQUIREMENT_PROOFS, NULL, "", scanner->line, scanner->column};
    if (!coq_scanner_accept(scanner, "Recursive") && !coq_scanner_accept(scanner, "Separate")) {
        coq_scanner_accept(scanner, "Show");
    }
    if (coq_scanner_accept(scanner, "Print") || coq_scanner_accept(scanner, "Extraction") ||
        coq_scanner_accept(scanner, "Inspect") || coq_scanner_accept(scanner, "Functional")) {
        vec_push(arena, found, proofs);
        while (!coq_scanner_at_sentence_end(scanner) &&
               !take_string(arena, scanner, REQUIREMENT_OUTPUT, NULL, found)) {
            coq_scanner_advance(scanner);
        }
    }
}

static void scan_prefixes(Arena *arena, CoqScanner *scanner, Requirements *found) {
    CoqScanner behind = *scanner;
    coq_scanner_skip_prefixes(scanner);
    while (behind.text.data < scanner->text.data) {
        if (coq_scanner_accept(&behind, "Redirect")) {
            take_string(arena, &behind, REQUIREMENT_OUTPUT, NULL, found);
        } else {
            coq_scanner_advance(&behind);
        }
    }
    coq_scanner_accept(scanner, "Global");
}

static void scan_sentence(Arena *arena, CoqScanner *scanner, Requirements *found) {
    scan_prefixes(arena, scanner, found);
    bool comment = coq_scanner_accept(scanner, "Comments"); /* It may hold an `Extra Dependency`. */
    const char *from = NULL;
    if (coq_scanner_accept(scanner, "From") && scanner->kind == COQ_WORD) {
        from = token_text(arena, scanner);
        coq_scanner_advance(scanner);
    }
    if (from && coq_scanner_accept(scanner, "Extra") && coq_scanner_accept(scanner, "Dependency")) {
        take_string(arena, scanner, REQUIREMENT_DATA, from, found);
    } else if (comment) {
        return;
    } else if (coq_scanner_accept(scanner, "Require")) {
        scan_require(arena, scanner, found, from);
    } else if (coq_scanner_accept(scanner, "Load")) {
        scan_load(arena, scanner, found);
    } else if (coq_scanner_accept(scanner, "Declare")) {
        scan_declare(arena, scanner, found);
    } else if (coq_scanner_accept(scanner, "Add")) {
        scan_add(arena, scanner, found);
    } else if (coq_scanner_accept(scanner, "Cd")) {
        take_string(arena, scanner, REQUIREMENT_FOLDER, NULL, found);
    } else if (coq_scanner_accept(scanner, "Admitted") || coq_scanner_accept(scanner, "Admit") ||
               coq_scanner_accept(scanner, "Conjecture")) {
        vec_push(arena, found,
                 (Requirement){REQUIREMENT_ADMISSION, NULL, "", scanner->line, scanner->column});
    } else {
        scan_inspection(arena, scanner, found);
    }
}

Requirements requires_scan(Arena *arena, Bytes text) {
    Requirements found = {0};
    for (CoqScanner scanner = coq_scanner_start(text); scanner.kind != COQ_END;
         coq_scanner_advance(&scanner)) {
        scan_sentence(arena, &scanner, &found);
        while (!coq_scanner_at_sentence_end(&scanner)) {
            coq_scanner_advance(&scanner);
        }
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
        Requirement requirement = {.kind = (RequirementKind)decode_below(in, REQUIREMENT_LOAD_PATH + 1)};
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
