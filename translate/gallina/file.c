#include "translate/gallina/file.h"

#include "translate/gallina/compact.h"
#include "translate/gallina/print.h"

#include <string.h>

/* The warnings are about shapes that proofs rely on: Haskell's variable names, implicit binders in
 * dictionaries, operators that several modules define, and modules named like Coq's, whose own names win. */
static const char header[] = "(* Translated from Haskell by hs2coq. Changes to this file will be lost. *)\n"
                             "\n"
                             "Generalizable All Variables.\n"
                             "Unset Implicit Arguments.\n"
                             "Set Maximal Implicit Insertion.\n"
                             "Unset Strict Implicit.\n"
                             "Unset Printing Implicit Defensive.\n"
                             "Set Warnings \"-notation-overridden,-unused-pattern-matching-variable\".\n"
                             "Set Warnings \"-unexpected-implicit-declaration,-masking-absolute-name\".\n"
                             "\n"
                             "Require Coq.Program.Tactics.\n"
                             "Require Coq.Program.Wf.\n";

typedef struct {
    Arena *scratch;
    NameTable *names;
    const CoqFile *file;
    MentionSet mentions;
    Globals globals;
    Page page;
    Buffer out;
    size_t counted; /* `line` is the number of the line that holds this offset. */
    uint32_t line;
    uint32_t holders; /* See write_requires. */
} Writer;

typedef struct {
    Set seen;
    Names list;
} Modules;

static uint32_t current_line(Writer *writer) {
    writer->line += (uint32_t)bytes_count_lines(
        (Bytes){writer->out.data + writer->counted, writer->out.size - writer->counted});
    writer->counted = writer->out.size;
    return writer->line;
}

static void write_verbatim(Writer *writer, const char *title, Bytes text) {
    if (!text.size) {
        return;
    }
    buffer_format(&writer->out, "\n(* %s *)\n\n", title);
    buffer_add(&writer->out, text.data, text.size);
    if (text.data[text.size - 1] != '\n') {
        buffer_add_char(&writer->out, '\n');
    }
}

static void add_module(const Writer *writer, Modules *modules, Name module) {
    if (module && module != writer->file->module && !set_has(&writer->globals.skipped_modules, module) &&
        set_add(writer->scratch, &modules->seen, module)) {
        vec_push(writer->scratch, &modules->list, module);
    }
}

static void add_stated_modules(const Writer *writer, Modules *modules, Paragraphs paragraphs) {
    EACH (paragraph, paragraphs) {
        EACH (module, (*paragraph)->requires) {
            add_module(writer, modules, *module);
        }
    }
}

static void import_holders(Writer *writer) {
    for (uint32_t i = 1; i <= writer->holders; i++) {
        buffer_format(&writer->out, "Import Imported_%u__.\n", i);
    }
}

/* An import may hide the names of an earlier one, and we cannot see what it defines. Nor can those be
 * qualified, since the module may only pass them on. So abbreviations hold on to them, and are brought in
 * last. */
static void write_requires(Writer *writer, Names modules) {
    Buffer *out = &writer->out;
    Names *held = NEW_ARRAY(writer->scratch, Names, modules.count + 1);
    for (uint32_t i = modules.count; i-- > 0;) {
        if (names_contain(writer->file->imported_modules, modules.items[i])) {
            Names bare = globals_open_module(&writer->globals, modules.items[i], &writer->mentions);
            held[i] = modules.items[i] == writer->globals.last_import ? (Names){0} : bare;
        }
    }
    for (uint32_t i = 0; i < modules.count; i++) {
        bool imported = names_contain(writer->file->imported_modules, modules.items[i]);
        buffer_format(out, "Require %s%s.\n", imported ? "Import " : "", modules.items[i]->text);
        if (held[i].count) {
            buffer_format(out, "Module Imported_%u__.\n", ++writer->holders);
            EACH (base, held[i]) {
                buffer_format(out, "Notation %s := %s (only parsing).\n", (*base)->text, (*base)->text);
            }
            buffer_format(out, "End Imported_%u__.\n", writer->holders);
        }
    }
    import_holders(writer);
}

static void write_imports(Writer *writer) {
    Modules required = {0};
    Modules with_notations = {0};
    EACH (name, writer->mentions.all.list) {
        if (coq_is_operator(name->base)) {
            add_module(writer, &with_notations, name->module);
        }
        add_module(writer, &required, name->module);
    }
    if (writer->mentions.all.number_literal) {
        add_module(writer, &with_notations, name_of(writer->names, "GHC.Num"));
        add_module(writer, &required, name_of(writer->names, "GHC.Num"));
    }
    EACH (module, writer->file->loaders) {
        add_module(writer, &required, *module);
    }
    add_stated_modules(writer, &required, writer->file->types);
    add_stated_modules(writer, &required, writer->file->values);
    names_sort(required.list);
    names_sort(with_notations.list);

    Buffer *out = &writer->out;
    if (required.list.count || writer->mentions.all.equations || writer->mentions.all.string_literal) {
        buffer_add_char(out, '\n');
    }
    if (writer->mentions.all.equations) {
        buffer_add_text(out, "From Equations Require Import Equations.\n");
    }
    if (writer->mentions.all.string_literal) {
        buffer_add_text(out, "Require Coq.Strings.String.\nImport Coq.Strings.Ascii.AsciiSyntax "
                             "Coq.Strings.String.StringSyntax.\n");
    }
    write_requires(writer, required.list);
    EACH (module, with_notations.list) {
        if (*module != writer->globals.last_import) {
            buffer_format(out, "Import %s.Notations.\n", (*module)->text);
        }
    }
}

static void write_sentence(Writer *writer, Sentence *sentence) {
    if (sentence->kind == SENTENCE_TEXT && !sentence->comment && !(sentence->text && *sentence->text)) {
        return;
    }
    Arena *arena = arena_open_scratch();
    sentence_expand(arena, sentence);
    CoqName bool_name = {.base = name_of(writer->names, "bool")};
    Printer printer = {
        .arena = arena,
        .page = &writer->page,
        .globals = &writer->globals,
        .locals = locals_assign_names(arena, writer->names, &writer->globals, sentence),
        .bool_type = globals_spell(&writer->globals, bool_name, false)->text,
    };
    print_sentence(&printer, sentence);
    page_flush(&writer->page, &writer->out);
    buffer_add_char(&writer->out, '\n');
    arena_close(arena);
    if (sentence->notation) {
        globals_declare_notation(&writer->globals, sentence->notation);
    }
}

static void write_section(Writer *writer, const char *title, Paragraphs paragraphs) {
    if (paragraphs.count) {
        buffer_format(&writer->out, "\n(* %s *)\n", title);
    }
    EACH (item, paragraphs) {
        Paragraph *paragraph = *item;
        if (paragraph->sentences.count) {
            buffer_add_char(&writer->out, '\n');
        }
        paragraph->first_line = current_line(writer);
        EACH (sentence, paragraph->sentences) {
            write_sentence(writer, *sentence);
        }
        paragraph->last_line = current_line(writer) - 1;
    }
}

static bool defines_operator(Paragraphs paragraphs) {
    EACH (paragraph, paragraphs) {
        EACH (name, (*paragraph)->defines) {
            if (coq_is_operator(name->base)) {
                return true;
            }
        }
    }
    return false;
}

/* Whoever mentions an operator imports this module, so it exists even if it has nothing to declare. */
static void write_notations(Writer *writer) {
    const CoqFile *file = writer->file;
    if (!file->operators.count && !file->manual_notation && !defines_operator(file->types) &&
        !defines_operator(file->values)) {
        return;
    }
    buffer_add_text(&writer->out, "\nModule Notations.\n");
    if (file->manual_notation) {
        buffer_add_text(&writer->out, "Export ManualNotations.\n");
    }
    EACH (name, file->operators) {
        Notation notation = notation_of(writer->scratch, *name);
        if (notation.symbol && name->module == file->module) {
            buffer_format(&writer->out, "%s\n", notation_declare(writer->scratch, *name, &notation, true));
        }
    }
    buffer_add_text(&writer->out, "End Notations.\n");
}

Bytes file_print(Arena *arena, NameTable *names, CoqFile *file) {
    Arena *scratch = arena_open_scratch();
    Writer writer = {scratch, names, file, .page = {.arena = scratch}, .out = {.arena = arena}, .line = 1};
    /* The file's own names matter only where an import could hide them. */
    const Name ignored = file->imported_modules.count ? NULL : file->module;
    EACH (paragraph, file->types) {
        mentions_join(scratch, &writer.mentions, paragraph_mentions(arena, *paragraph), ignored);
    }
    EACH (paragraph, file->values) {
        mentions_join(scratch, &writer.mentions, paragraph_mentions(arena, *paragraph), ignored);
    }
    globals_init(&writer.globals, scratch, file);
    buffer_add_text(&writer.out, header);
    write_verbatim(&writer, "Preamble", file->preamble);
    write_imports(&writer);
    write_section(&writer, "Types", file->types);
    write_verbatim(&writer, "Midamble", file->midamble);
    if (file->midamble.size) {
        import_holders(&writer);
    }
    write_section(&writer, "Values", file->values);
    write_notations(&writer);
    arena_close(scratch);
    return buffer_bytes(&writer.out);
}

const char *term_show(Arena *arena, Name module, const Term *term) {
    Globals globals = {.arena = arena, .module = module};
    Page page = {.arena = arena, .one_line = true};
    Printer printer = {.arena = arena, .page = &page, .globals = &globals, .bool_type = "bool"};
    page_open(&page);
    print_term(&printer, term, LEVEL_ANY);
    page_close(&page);
    Buffer out = {.arena = arena};
    page_flush(&page, &out);
    return buffer_text(&out);
}

void sentence_show(Buffer *out, NameTable *names, Name module, Sentence *sentence, Annotator *annotator) {
    Arena *arena = arena_open_scratch();
    sentence_expand(arena, sentence);
    Globals globals = {.arena = arena, .module = module};
    Page page = {.arena = arena};
    Printer printer = {.arena = arena,
                       .page = &page,
                       .globals = &globals,
                       .locals = locals_assign_names(arena, names, &globals, sentence),
                       .bool_type = "bool",
                       .annotator = annotator};
    print_sentence(&printer, sentence);
    page_flush(&page, out);
    arena_close(arena);
}
