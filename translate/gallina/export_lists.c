#include "translate/gallina/export_lists.h"

#include "support/coq_sentence.h"

#define SUBMODULE "Unexported"

ExportLists export_lists_read(Arena *arena, NameTable *names, Bytes text) {
    ExportLists lists = {0};
    Name module = NULL;
    const char *const start = bytes_copy(arena, text).data;
    for (const char *at = start; *(at += strspn(at, " \n"));) {
        const size_t length = strcspn(at, *at == '#' ? "\n" : " \n");
        const Name word = *at == '#' ? NULL : name_intern(names, (Bytes){at, length});
        if (word && (at == start || at[-1] == '\n')) {
            module = word;
            set_add(arena, &lists.modules, module);
        } else if (word) {
            map_put2(arena, &lists.names, word, module, word);
        }
        at += length;
    }
    return lists;
}

bool export_lists_hide(const ExportLists *lists, CoqName name) {
    return name.module && set_has(&lists->modules, name.module) &&
           !map_get2(&lists->names, name.base, name.module);
}

typedef struct {
    NameTable *names;
    const ExportLists *lists;
    Name module;
    Buffer out, submodule;
    const char *copied; /* The text before this is in `out`. */
    Set hidden;
    bool after_hidden_notation;
} Hider;

static void insert(Hider *hider, const char *at, const char *text) {
    buffer_add(&hider->out, hider->copied, (size_t)(at - hider->copied));
    buffer_add_text(&hider->out, text);
    hider->copied = at;
}

static bool is_among(Bytes word, const char *const *choices, size_t count) {
    for (size_t i = 0; i < count; i++) {
        if (bytes_equal(word, bytes_of(choices[i]))) {
            return true;
        }
    }
    return false;
}

/* False if it is local already. */
static bool make_local(Hider *hider, const CoqSentence *sentence) {
    const Bytes prefix = {sentence->text.data, (size_t)(sentence->command.data - sentence->text.data)};
    if (memmem(prefix.data, prefix.size, "ocal", strlen("ocal"))) {
        return false;
    }
    const char *global = memmem(prefix.data, prefix.size, "global", strlen("global"));
    insert(hider, global ? global : prefix.data, global ? "local" : "#[local] ");
    hider->copied += global ? strlen("global") : 0;
    return true;
}

static void take_definition(Hider *hider, const CoqSentence *sentence) {
    const Name base = name_intern(hider->names, sentence->name);
    if (export_lists_hide(hider->lists, (CoqName){hider->module, base}) && make_local(hider, sentence)) {
        set_add(hider->out.arena, &hider->hidden, base);
        buffer_format(&hider->submodule, "Notation %s := %s (only parsing).\n", base->text, base->text);
    }
}

static bool mentions_hidden(const Hider *hider, const CoqSentence *sentence) {
    for (CoqScanner scanner = coq_scanner_start(sentence->text); scanner.kind != COQ_END;
         coq_scanner_advance(&scanner)) {
        if (scanner.kind == COQ_WORD && set_has(&hider->hidden, name_intern(hider->names, scanner.text))) {
            return true;
        }
    }
    return false;
}

static void take_require(Hider *hider, const CoqSentence *sentence) {
    const bool exports = bytes_equal(sentence->name, bytes_of("Export"));
    if (!exports && !bytes_equal(sentence->name, bytes_of("Import"))) {
        return;
    }
    for (CoqScanner scanner = coq_scanner_start(sentence->text); scanner.kind != COQ_END;
         coq_scanner_advance(&scanner)) {
        const Name module = name_intern(hider->names, scanner.text);
        if (!set_has(&hider->lists->modules, module)) {
            continue;
        }
        insert(hider, sentence->text.data + sentence->text.size,
               arena_format(hider->out.arena, " Import %s." SUBMODULE ".", module->text));
        if (exports) {
            buffer_format(&hider->submodule, "Export %s." SUBMODULE ".\n", module->text);
        }
    }
}

static void take_sentence(Hider *hider, const CoqSentence *sentence) {
    static const char *const definers[] = {"Definition", "Fixpoint", "Lemma", "Theorem", "Axiom"};
    const bool hides_infix = hider->after_hidden_notation && coq_sentence_is(sentence, "Infix");
    hider->after_hidden_notation = coq_sentence_is(sentence, "Notation") && mentions_hidden(hider, sentence);
    if (hides_infix || hider->after_hidden_notation) {
        make_local(hider, sentence);
    } else if (is_among(sentence->command, definers, COUNT_OF(definers))) {
        take_definition(hider, sentence);
    } else if (coq_sentence_is(sentence, "Require")) {
        take_require(hider, sentence);
    }
}

Bytes export_lists_apply(Arena *arena, NameTable *names, const ExportLists *lists, Name module, Bytes coq) {
    Hider hider = {.names = names,
                   .lists = lists,
                   .module = module,
                   .out.arena = arena,
                   .submodule.arena = arena,
                   .copied = coq.data};
    Bytes submodule = {0}; /* The outermost one that is open. */
    CoqSentence sentence;
    for (CoqScanner scanner = coq_scanner_start(coq); coq_sentence_next(&scanner, &sentence);) {
        if (submodule.size) {
            const bool ends = coq_sentence_is(&sentence, "End") && bytes_equal(sentence.name, submodule);
            submodule = ends ? (Bytes){0} : submodule;
        } else if (coq_sentence_is(&sentence, "Module")) {
            submodule = memchr(sentence.text.data, '=', sentence.text.size) ? (Bytes){0} : sentence.name;
        } else {
            take_sentence(&hider, &sentence);
        }
    }
    insert(&hider, coq.data + coq.size, "");
    if (set_has(&lists->modules, module)) {
        buffer_format(&hider.out, "\nModule " SUBMODULE ".\n%sEnd " SUBMODULE ".\n",
                      buffer_text(&hider.submodule));
    }
    return buffer_bytes(&hider.out);
}
