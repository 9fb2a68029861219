/* show.c: Show, which must give GHC's very text (Haskell Report, section 11.4). */
#include "translate/derive/code.h"

enum { APPLICATION_PRECEDENCE = 10 };

static void show_text(Code *code, const char *text) {
    code_add(code, "showString ");
    code_string(code, text);
}

static void show_infix(Code *code, const Entity *constructor) {
    unsigned precedence = constructor->fixity.precedence;
    const char *quote = is_operator(constructor->name) ? "" : "`";
    code_add(code, "showParen (d > %u) (showsPrec %u a1 . ", precedence, precedence + 1);
    show_text(code, arena_format(code->arena, " %s%s%s ", quote, constructor->name->text, quote));
    code_add(code, " . showsPrec %u a2)", precedence + 1);
}

static void show_prefix(Code *code, const Entity *constructor) {
    Arena *arena = code->arena;
    Entities labels = constructor->as.constructor.labels;
    const char *name = prefix_form(arena, constructor->name);
    code_add(code, "showParen (d > %d) (", APPLICATION_PRECEDENCE);
    for (uint32_t i = 0; i < constructor->as.constructor.arity; i++) {
        code_add(code, "%s", i ? " . " : "");
        if (labels.count) {
            show_text(code, arena_format(arena, "%s%s%s = ", i ? "" : name, i ? ", " : " {",
                                         prefix_form(arena, labels.items[i]->label)));
        } else {
            show_text(code, arena_format(arena, "%s ", i ? "" : name));
        }
        code_add(code, " . showsPrec %d a%u", labels.count ? 0 : APPLICATION_PRECEDENCE + 1, i + 1);
    }
    code_add(code, "%s)", labels.count ? " . showString \"}\"" : "");
}

void derive_show(Request *request) {
    Code code = code_begin(request);
    want_fields(request);
    EACH (alternative, request->alternatives) {
        const Entity *constructor = alternative->constructor;
        code_add(&code, "showsPrec %s ", alternative->fields.count ? "d" : "_");
        code_constructor(&code, alternative, "a");
        code_add(&code, " = ");
        if (!alternative->fields.count) {
            show_text(&code, prefix_form(code.arena, constructor->name));
        } else if (constructor->as.constructor.infix && alternative->fields.count == 2) {
            show_infix(&code, constructor);
        } else {
            show_prefix(&code, constructor);
        }
        code_add(&code, "\n");
    }
    if (!request->alternatives.count) {
        code_add(&code, "showsPrec _ a = case a of {}\n");
    }
    code_end(&code);
}
