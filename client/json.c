#include "client/json.h"

#include "translate/report/audit.h"

#include <jansson.h>
#include <stdio.h>
#include <string.h>
#include <utf8proc.h>

/* File names and coqc's messages may hold any bytes, but JSON only UTF-8. */
static json_t *text_value(const char *text) {
    json_t *value = text ? json_string(text) : json_null();
    if (value) {
        return value;
    }
    Buffer valid = {.arena = arena_open()};
    for (size_t left = strlen(text); left;) {
        utf8proc_int32_t code;
        utf8proc_ssize_t size =
            utf8proc_iterate((const utf8proc_uint8_t *)text, (utf8proc_ssize_t)left, &code);
        size_t step = size > 0 ? (size_t)size : 1;
        Bytes character = size > 0 ? (Bytes){text, step} : bytes_of("\xEF\xBF\xBD");
        buffer_add(&valid, character.data, character.size);
        text += step;
        left -= step;
    }
    value = json_string(buffer_text(&valid));
    arena_close(valid.arena);
    return value;
}

static json_t *list_value(Strings texts) {
    json_t *list = json_array();
    EACH (text, texts) {
        json_array_append_new(list, text_value(*text));
    }
    return list;
}

static json_t *number_or_null(uint32_t number) {
    return number ? json_integer(number) : json_null();
}

static void print(json_t *object) {
    json_dumpf(object, stdout, 0);
    putchar('\n');
    json_decref(object);
}

static json_t *names_with(const Outcome *outcome, Work work) {
    json_t *names = json_array();
    EACH (module, outcome->modules) {
        if (module->listed && (module->work & work)) {
            json_array_append_new(names, text_value(module->name));
        }
    }
    return names;
}

void json_print_build(const Outcome *outcome) {
    json_t *diagnostics = json_array();
    EACH (diag, outcome->diags.list) {
        json_array_append_new(diagnostics,
                              json_pack("{so so so ss so}", "file", text_value(diag->path), "line",
                                        number_or_null(diag->line), "column", number_or_null(diag->column),
                                        "severity", severity_name(diag->severity), "message",
                                        text_value(diag->text)));
    }
    print(json_pack("{sb so so so so so sI}", "ok", outcome->status == STATUS_SUCCESS, "translated",
                    names_with(outcome, WORK_TRANSLATED), "compiled", names_with(outcome, WORK_COMPILED),
                    "restored", names_with(outcome, WORK_RESTORED), "failed",
                    names_with(outcome, WORK_FAILED), "diagnostics", diagnostics, "admitted",
                    (json_int_t)outcome->admitted));
}

void json_print_stale(const Outcome *outcome) {
    json_t *stale = json_array();
    EACH (module, outcome->modules) {
        if (module->listed) {
            json_array_append_new(stale,
                                  json_pack("{so so so}", "module", text_value(module->name), "file",
                                            text_value(module->path), "reason", text_value(module->stale)));
        }
    }
    print(json_pack("{so}", "stale", stale));
}

static json_t *needs_of(const Outcome *outcome, const ModuleOutcome *module) {
    json_t *names = json_array();
    EACH (need, module->needs) {
        if (outcome->modules.items[*need].listed) {
            json_array_append_new(names, text_value(outcome->modules.items[*need].name));
        }
    }
    return names;
}

void json_print_graph(const Outcome *outcome) {
    static const char *const origins[] = {"project", "package", "base"};
    json_t *modules = json_array();
    EACH (module, outcome->modules) {
        if (module->listed) {
            json_array_append_new(
                modules, json_pack("{so so ss ss so}", "module", text_value(module->name), "file",
                                   text_value(module->path), "language", module->haskell ? "haskell" : "coq",
                                   "origin", origins[module->origin], "needs", needs_of(outcome, module)));
        }
    }
    print(json_pack("{so}", "modules", modules));
}

static json_t *audit_entry_value(const AuditEntry *entry) {
    json_t *inhabited = entry->standing == STANDING_AXIOM ? json_boolean(entry->inhabited) : json_null();
    return json_pack("{so so so so so ss sb so so so so so}", "name", text_value(entry->name), "haskell",
                     text_value(entry->haskell), "module", text_value(entry->module), "file",
                     text_value(entry->path), "line", number_or_null(entry->line), "status",
                     standing_name(entry->standing), "asked", entry->asked, "inhabited", inhabited, "reason",
                     text_value(entry->reason), "origin", text_value(entry->origin), "notes",
                     list_value(entry->notes), "dependents", list_value(entry->users));
}

void json_print_audit(const Outcome *outcome) {
    json_t *definitions = json_array();
    json_t *library = json_array();
    EACH (entry, outcome->audit_entries) {
        json_array_append_new(entry->own ? definitions : library, audit_entry_value(entry));
    }
    print(json_pack("{sb so so}", "ok", outcome->status == STATUS_SUCCESS, "definitions", definitions,
                    "library", library));
}

static json_t *theorem_value(const Theorem *theorem) {
    static const char *const kinds[] = {"axiom", "admitted", "unchecked"};
    json_t *assumptions = json_array();
    EACH (assumption, theorem->assumptions) {
        json_array_append_new(assumptions,
                              json_pack("{so ss sb so}", "name", text_value(assumption->name), "kind",
                                        kinds[assumption->kind], "allowed", assumption->allowed, "remark",
                                        text_value(assumption->remark)));
    }
    json_t *caveats = json_array();
    EACH (caveat, theorem->caveats) {
        json_array_append_new(caveats, json_pack("{so ss}", "name", text_value(caveat->name), "status",
                                                 standing_name(caveat->standing)));
    }
    return json_pack("{so so so so ss so so}", "name", text_value(theorem->name), "module",
                     text_value(theorem->module), "file", text_value(theorem->path), "line",
                     number_or_null(theorem->line), "status", proof_status_name(theorem->status),
                     "assumptions", assumptions, "not_total", caveats);
}

void json_print_theorems(const Outcome *outcome) {
    json_t *theorems = json_array();
    EACH (theorem, outcome->theorems) {
        json_array_append_new(theorems, theorem_value(theorem));
    }
    print(json_pack("{sb so}", "ok", outcome->status == STATUS_SUCCESS, "theorems", theorems));
}
