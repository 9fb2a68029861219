#include "daemon/build/trust.h"

#include "daemon/build/answers.h"
#include "daemon/build/modules.h"
#include "translate/report/handwritten.h"

static bool gather_records(Trust *trust) {
    Attempt *attempt = trust->attempt;
    EACH (module, attempt->modules) {
        Bytes bytes;
        Records records = {0};
        if (!(*module)->haskell || (*module)->translation.state != STEP_DONE) {
            continue;
        }
        if (!product_load(attempt, *module, PRODUCT_REPORT, &bytes)) {
            attempt->lost = true;
            return false;
        }
        if (bytes.size && !report_decode(attempt->arena, bytes, &records)) {
            diag_error(&(*module)->diags, module_span(attempt, (*module)->haskell, 0, 0),
                       "its audit records are unreadable");
        }
        EACH (record, records) {
            record->library = (*module)->haskell->library;
            vec_push(attempt->arena, &trust->records, *record);
            vec_push(attempt->arena, &trust->owners, *module);
        }
    }
    return true;
}

/* The base library's own Coq is known to assume only what its records say. */
static void gather_handwritten(Trust *trust) {
    Attempt *attempt = trust->attempt;
    trust->translated_count = trust->records.count;
    EACH (module, attempt->modules) {
        Bytes text;
        if ((*module)->coq && (*module)->origin != ORIGIN_BASE &&
            disk_read(attempt->disk, (*module)->coq->file, attempt->arena, &text)) {
            handwritten_scan(attempt->arena, (*module)->name->text, text, &trust->records);
        }
        while (trust->owners.count < trust->records.count) {
            vec_push(attempt->arena, &trust->owners, *module);
        }
    }
}

static const char *explain(Arena *arena, Taint taint) {
    if (!taint.origin) {
        return NULL;
    }
    const char *reason = taint.reason ? taint.reason : standing_name(taint.standing);
    if (!taint.via) {
        return arena_string(arena, reason);
    }
    if (taint.via == taint.origin) {
        return arena_format(arena, "uses `%s`: %s", taint.origin->name, reason);
    }
    return arena_format(arena, "uses `%s`, and through it `%s`: %s", taint.via->name, taint.origin->name,
                        reason);
}

static bool is_own(const Trust *trust, uint32_t index) {
    return index < trust->translated_count && module_is_own(trust->attempt, trust->owners.items[index]);
}

static void require_total(const Trust *trust, uint32_t index) {
    const Record *record = &trust->records.items[index];
    Module *module = trust->owners.items[index];
    Taint taint = trust->verdicts[index].unasked;
    /* An instance is reported by its method. */
    if (!taint.origin || (record->role == ROLE_INSTANCE && taint.via && taint.via->role == ROLE_METHOD)) {
        return;
    }
    Standing standing = taint.standing;
    diag_error(&module->diags, module_span(trust->attempt, module->haskell, record->line, record->column),
               "`%s` %s%s, which `--total` forbids: %s", record->haskell ? record->haskell : record->name,
               standing != STANDING_AXIOM ? "is "
               : taint.via                ? "rests on an "
                                          : "is an ",
               standing_name(standing), explain(trust->attempt->arena, taint));
}

static AuditEntry audit_entry_of(const Trust *trust, uint32_t index, Arena *arena) {
    const Record *record = &trust->records.items[index];
    const Verdict *verdict = &trust->verdicts[index];
    const Module *module = trust->owners.items[index];
    AuditEntry entry = {.name = arena_string(arena, record->name),
                        .haskell = arena_string(arena, record->haskell ? record->haskell : record->name),
                        .module = arena_string(arena, module->name->text),
                        .path = arena_string(arena, module_unit(module)->file->path),
                        .line = record->line,
                        .own = is_own(trust, index),
                        .standing = verdict->standing,
                        .asked = verdict->taint.asked && !verdict->unasked.origin,
                        .inhabited = !verdict->doubtful,
                        .reason = explain(arena, verdict->taint),
                        .origin =
                            verdict->taint.via ? arena_string(arena, verdict->taint.origin->name) : NULL};
    EACH (note, verdict->notes) {
        vec_push(arena, &entry.notes, arena_string(arena, *note));
    }
    EACH (user, verdict->users) {
        if (is_own(trust, *user)) {
            vec_push(arena, &entry.users, arena_string(arena, trust->records.items[*user].name));
        }
    }
    return entry;
}

/* The project's definitions, then those of libraries that give one of them its standing. */
static void list_findings(const Trust *trust, Outcome *out) {
    Arena *arena = out->diags.arena;
    MAP(Strings *) tainted = {0};
    for (uint32_t i = 0; i < trust->records.count; i++) {
        if (!is_own(trust, i)) {
            continue;
        }
        vec_push(arena, &out->audit_entries, audit_entry_of(trust, i, arena));
        const Record *origin = trust->verdicts[i].taint.origin;
        if (origin && !map_get(&tainted, origin)) {
            map_put(trust->attempt->arena, &tainted, origin, NEW_ARRAY(arena, Strings, 1));
        }
        if (origin) {
            vec_push(arena, map_get(&tainted, origin), vec_last(out->audit_entries).name);
        }
    }
    for (uint32_t i = 0; i < trust->records.count; i++) {
        const Strings *users = is_own(trust, i) ? NULL : map_get(&tainted, &trust->records.items[i]);
        if (users) {
            vec_push(arena, &out->audit_entries, audit_entry_of(trust, i, arena));
            vec_last(out->audit_entries).users = *users;
        }
    }
}

Trust trust_audit(Attempt *attempt, Outcome *out) {
    Trust trust = {.attempt = attempt};
    if (!gather_records(&trust)) {
        return (Trust){.attempt = attempt};
    }
    gather_handwritten(&trust);
    trust.verdicts = audit_records(attempt->arena, trust.records);
    if (attempt->request->goal == GOAL_AUDIT) {
        list_findings(&trust, out);
    }
    for (uint32_t i = 0; attempt->request->total && i < trust.records.count; i++) {
        if (is_own(&trust, i)) {
            require_total(&trust, i);
        }
    }
    return trust;
}
