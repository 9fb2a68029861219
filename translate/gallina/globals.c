#include "translate/gallina/globals.h"

#include "translate/gallina/prelude.h"

#include <string.h>

static void define(Globals *globals, CoqName name) {
    if (name.base) {
        set_add(globals->arena, name.module ? &globals->defined : &globals->defined_bare, name.base);
    }
}

static void define_constructor(Globals *globals, CoqName name) {
    if (name.base) {
        define(globals, name);
        set_add(globals->arena, &globals->constructors, name.base);
    }
}

static void define_sentence(Globals *globals, const Sentence *sentence) {
    EACH (function, sentence->functions) {
        define(globals, function->name);
    }
    bool has_fields = sentence->kind == SENTENCE_RECORD || sentence->kind == SENTENCE_CLASS;
    EACH (inductive, sentence->inductives) {
        define(globals, inductive->name);
        define_constructor(globals, inductive->builder);
        EACH (member, inductive->members) {
            if (has_fields) {
                define(globals, member->name);
            } else {
                define_constructor(globals, member->name);
            }
        }
    }
}

static void define_paragraphs(Globals *globals, Paragraphs paragraphs) {
    EACH (paragraph, paragraphs) {
        EACH (sentence, (*paragraph)->sentences) {
            define_sentence(globals, *sentence);
        }
    }
}

void globals_init(Globals *globals, Arena *arena, const CoqFile *file) {
    *globals = (Globals){.arena = arena, .module = file->module, .exports = file->exports};
    EACH (module, file->skipped_modules) {
        set_add(arena, &globals->skipped_modules, *module);
    }
    define_paragraphs(globals, file->types);
    define_paragraphs(globals, file->values);
}

static bool is_defined_here(const Globals *globals, Name base) {
    return set_has(&globals->defined, base) || set_has(&globals->defined_bare, base);
}

/* Whether an abbreviation can restore an earlier import's name, and hide nothing that the file needs. */
static bool can_restore(const Globals *globals, Name base, const MentionSet *mentions) {
    return !map_get(&globals->imported, base) && !is_defined_here(globals, base) &&
           !map_get2(&mentions->seen, base, NULL) && !map_get2(&mentions->seen, base, globals->module) &&
           !coq_is_operator(base) && !strchr(base->text, '.');
}

Names globals_open_module(Globals *globals, Name module, const MentionSet *mentions) {
    globals->last_import = globals->last_import ? globals->last_import : module;
    Names bases = {0};
    EACH (mention, mentions->all.list) {
        if (mention->module == module && !export_lists_hide(&globals->exports, *mention) &&
            (module == globals->last_import || can_restore(globals, mention->base, mentions))) {
            map_put(globals->arena, &globals->imported, mention->base, module);
            vec_push(globals->arena, &bases, mention->base);
        }
    }
    return bases;
}

void globals_declare_notation(Globals *globals, Name base) {
    set_add(globals->arena, &globals->declared_notations, base);
    map_put2(globals->arena, &globals->spellings, base, globals->module, NULL);
    map_put2(globals->arena, &globals->spellings, base, NULL, NULL);
}

bool globals_is_constructor(const Globals *globals, Name base) {
    return set_has(&globals->constructors, base) || prelude_is_constructor(base);
}

/* The qualifier that `name` needs, or NULL. */
static const char *qualifier(const Globals *globals, CoqName name) {
    if (!name.module) {
        bool hidden = set_has(&globals->defined, name.base) || map_get(&globals->imported, name.base);
        return hidden ? prelude_library(name.base) : NULL;
    }
    if (name.module == globals->module) {
        return NULL;
    }
    bool visible =
        map_get(&globals->imported, name.base) == name.module && !is_defined_here(globals, name.base);
    return visible ? NULL : name.module->text;
}

static bool notation_is_in_scope(const Globals *globals, CoqName name, const Notation *notation, bool bare) {
    if (!bare) {
        return !set_has(&globals->skipped_modules, name.module) && name.module != globals->last_import;
    }
    if (name.module ? name.module == globals->module : is_defined_here(globals, name.base)) {
        return set_has(&globals->declared_notations, name.base);
    }
    return notation->bare;
}

static GlobalSpelling *spell(const Globals *globals, CoqName name) {
    Arena *arena = globals->arena;
    const char *prefix = qualifier(globals, name);
    GlobalSpelling *spelling = NEW(arena, GlobalSpelling, .bare = !prefix);
    spelling->text = prefix ? arena_format(arena, "%s.%s", prefix, name.base->text) : name.base->text;
    Notation notation = notation_of(arena, name);
    if (notation.printed && notation_is_in_scope(globals, name, &notation, !prefix)) {
        spelling->infix = prefix ? arena_format(arena, "%s.%s", prefix, notation.symbol) : notation.symbol;
        spelling->prefix = arena_format(arena, "_%s_", spelling->infix);
        spelling->precedence = prefix ? notation.qualified_precedence : notation.bare_precedence;
    }
    return spelling;
}

const GlobalSpelling *globals_spell(Globals *globals, CoqName name, bool textual) {
    GlobalSpelling *spelling = map_get2(&globals->spellings, name.base, name.module);
    if (!spelling) {
        spelling = spell(globals, name);
        map_put2(globals->arena, &globals->spellings, name.base, name.module, spelling);
    }
    if (textual && !name.module && !spelling->bare) {
        return NEW(globals->arena, GlobalSpelling, .text = name.base->text, .bare = true);
    }
    return spelling;
}
