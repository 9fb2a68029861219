#include "translate/gallina/notation.h"

#include "translate/gallina/file.h"

#include <string.h>

static const Precedence loosest = {LEVEL_OPERATOR, NESTS_NEITHER};

Precedence notation_coq_precedence(const char *symbol) {
    static const struct {
        const char *symbol;
        Precedence precedence;
    } known[] = {
        {"*", {40, NESTS_LEFT}},    {"/", {40, NESTS_LEFT}},     {"&&", {40, NESTS_LEFT}},
        {"+", {50, NESTS_LEFT}},    {"-", {50, NESTS_LEFT}},     {"^", {30, NESTS_RIGHT}},
        {"=", {70, NESTS_NEITHER}}, {"<>", {70, NESTS_NEITHER}}, {"<", {70, NESTS_NEITHER}},
        {">", {70, NESTS_NEITHER}}, {"<=", {70, NESTS_NEITHER}}, {">=", {70, NESTS_NEITHER}},
        {"/\\", {80, NESTS_RIGHT}}, {"\\/", {85, NESTS_RIGHT}},  {"<->", {95, NESTS_NEITHER}},
    };
    for (size_t i = 0; i < COUNT_OF(known); i++) {
        if (strcmp(symbol, known[i].symbol) == 0) {
            return known[i].precedence;
        }
    }
    return loosest;
}

/* Declaring one of these would fail or change the meaning of other text: it is punctuation to Coq, or has a
 * level in Coq's library or ours. A token that ends in a dot could swallow the end of a sentence. */
static bool is_taken(const char *symbol) {
    static const char *const taken[] = {
        "#",  "%",   "&&",  "*",  "+",  "++",  "-",   "->",  "/",   "//", "/=",  "//=", "/\\", ":",
        "::", "::=", "::>", ":=", ":>", ":>>", "<",   "<-",  "<->", "<:", "<<:", "<=",  "<=?", "<?",
        "=",  "==",  "=>",  "=?", ">",  ">->", ">=",  ">=?", ">?",  "?",  "?=",  "@",   "\\/", "^",
        "|",  "|-",  "||",  "~",  "÷",  "~=",  "==>", "-->", "++>", "<+", ".&.", ".|.", ":~:", "~~"};
    return text_is_among(symbol, taken, COUNT_OF(taken)) || (symbol[0] != '.' && text_ends_with(symbol, "."));
}

static bool find_in_base(Name module, Notation *notation) {
    static const struct {
        const char *module, *symbol;
        Precedence precedence;
    } known[] = {
        {"GHC.Num", "+", {50, NESTS_LEFT}},
        {"GHC.Num", "-", {50, NESTS_LEFT}},
        {"GHC.Num", "*", {40, NESTS_LEFT}},
        {"GHC.Real", "/", {40, NESTS_LEFT}},
        {"GHC.Base", "==", {70, NESTS_NEITHER}},
        {"GHC.Base", "/=", {70, NESTS_NEITHER}},
        {"GHC.Base", "<", {70, NESTS_NEITHER}},
        {"GHC.Base", "<=", {70, NESTS_NEITHER}},
        {"GHC.Base", ">", {70, NESTS_NEITHER}},
        {"GHC.Base", ">=", {70, NESTS_NEITHER}},
        {"Data.Type.Equality", ":~:", {70, NESTS_NEITHER}},
        {"Data.Type.Equality", "~~", {70, NESTS_NEITHER}},
        {"Data.Bits", ".&.", {40, NESTS_LEFT}},
        {"Data.Bits", ".|.", {61, NESTS_LEFT}},
    };
    for (size_t i = 0; i < COUNT_OF(known); i++) {
        if (strcmp(notation->symbol, known[i].symbol) == 0 && name_is(module, known[i].module)) {
            notation->bare_precedence = known[i].precedence;
            notation->qualified_precedence = name_is(module, "Data.Bits") ? loosest : known[i].precedence;
            return true;
        }
    }
    return false;
}

Notation notation_of(Arena *arena, CoqName name) {
    const char *symbol = coq_operator_symbol(arena, name.base);
    if (!symbol) {
        return (Notation){0};
    }
    Precedence precedence = loosest;
    if (strcmp(symbol, "∘") == 0) {
        precedence = (Precedence){40, NESTS_LEFT};
    } else if (!name.module || strcmp(symbol, "<>") == 0) {
        precedence = notation_coq_precedence(symbol);
    }
    Notation notation = {symbol, true, !strpbrk(symbol, "$."), precedence, precedence};
    notation.bare = !name.module || find_in_base(name.module, &notation) || !is_taken(symbol);
    return notation;
}

const char *notation_declare(Arena *arena, CoqName name, const Notation *notation, bool qualified) {
    const char *token =
        qualified ? arena_format(arena, "%s.%s", name.module->text, notation->symbol) : notation->symbol;
    Precedence precedence = qualified ? notation->qualified_precedence : notation->bare_precedence;
    const char *nesting = precedence.level == LEVEL_OPERATOR ? ""
                          : precedence.nesting == NESTS_LEFT ? ", left associativity"
                                                             : ", no associativity";
    return arena_format(arena, "Notation \"'_%s_'\" := (%s).\nInfix \"%s\" := (_%s_) (at level %u%s).", token,
                        name.base->text, token, token, precedence.level, nesting);
}

void paragraph_add_notations(Arena *arena, Paragraph *paragraph, CoqName name) {
    Notation notation = notation_of(arena, name);
    if (name.module && notation.symbol && notation.bare) {
        const char *text = notation_declare(arena, name, &notation, false);
        vec_push(arena, &paragraph->sentences,
                 NEW(arena, Sentence, .kind = SENTENCE_TEXT, .text = text, .notation = name.base));
    }
}
