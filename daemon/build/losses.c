#include "daemon/build/losses.h"

#include "daemon/build/answers.h"
#include "daemon/build/modules.h"
#include "daemon/theorems/qualified.h"
#include "support/coq_scanner.h"
#include "translate/report/audit.h"

bool losses_concern_whole(const Attempt *attempt, const Module *module) {
    return module->target || module_is_own(attempt, module);
}

/* Recursion costs no definition, so it matters here only in what may not be reached. */
static bool needs_records(const Attempt *attempt, const Module *module, bool *any_cause) {
    EACH (diag, module->diags.list) {
        if (diag->cause.kind != CAUSE_NONE) {
            *any_cause = true;
            if (diag->cause.kind != CAUSE_RECURSION || !losses_concern_whole(attempt, module)) {
                return true;
            }
        }
    }
    return false;
}

/* Marks all that `edges` lead to from the nodes in `queue`, which are marked already. */
static void mark_onward(Arena *arena, const Indices *edges, Indices queue, bool *marks) {
    for (uint32_t i = 0; i < queue.count; i++) {
        const Indices onward = edges[queue.items[i]];
        EACH (next, onward) {
            if (!marks[*next]) {
                marks[*next] = true;
                vec_push(arena, &queue, *next);
            }
        }
    }
}

/* By module number. NULL if no warning has a cause. */
static const bool *find_affected(Attempt *attempt) {
    Arena *arena = attempt->arena;
    bool *affected = NEW_ARRAY(arena, bool, attempt->modules.count);
    Indices warned = {0};
    bool any_cause = false;
    EACH (module, attempt->modules) {
        if (needs_records(attempt, *module, &any_cause)) {
            affected[(*module)->number] = true;
            vec_push(arena, &warned, (*module)->number);
        }
    }
    if (!warned.count) {
        return any_cause ? affected : NULL;
    }
    Indices *importers = NEW_ARRAY(arena, Indices, attempt->modules.count);
    EACH (module, attempt->modules) {
        EACH (imported, (*module)->imports) {
            vec_push(arena, &importers[(*imported)->number], (*module)->number);
        }
    }
    mark_onward(arena, importers, warned, affected);
    return affected;
}

static void read_records(Attempt *attempt, Module *module, Losses *losses, Records *all) {
    Bytes bytes;
    Records records = {0};
    if (!product_load(attempt, module, PRODUCT_REPORT, &bytes)) {
        attempt->lost = true;
    } else if (bytes.size && report_decode(attempt->arena, bytes, &records)) {
        const bool own = module_is_own(attempt, module);
        EACH (record, records) {
            vec_push(attempt->arena, all, *record);
            vec_push(attempt->arena, &losses->list,
                     (Loss){.record = record, .module = module, .own = own, .charge = record->cause});
        }
    }
}

static void charge_users(Arena *arena, Losses *losses, const Indices *users) {
    Indices queue = {0};
    for (uint32_t i = 0; i < losses->list.count; i++) {
        const Loss *loss = &losses->list.items[i];
        if (loss->charge.kind != CAUSE_NONE && loss->record->standing == STANDING_AXIOM) {
            vec_push(arena, &queue, i);
        }
    }
    for (uint32_t i = 0; i < queue.count; i++) {
        const uint32_t used = queue.items[i];
        EACH (index, users[used]) {
            Loss *user = &losses->list.items[*index];
            if (user->charge.kind == CAUSE_NONE && user->record->standing != STANDING_SKIPPED) {
                user->charge = losses->list.items[used].charge;
                vec_push(arena, &queue, *index);
            }
        }
    }
}

/* The last part of each word in the project's hand-written Coq, which may have imported any library. */
static Set find_spelled_names(Attempt *attempt, NameTable *names) {
    Set spelled = {0};
    EACH (module, attempt->modules) {
        Bytes text;
        if (!(*module)->coq || !module_is_own(attempt, *module) ||
            !disk_read(attempt->disk, (*module)->coq->file, attempt->arena, &text)) {
            continue;
        }
        for (CoqScanner scanner = coq_scanner_start(text); scanner.kind != COQ_END;
             coq_scanner_advance(&scanner)) {
            if (scanner.kind == COQ_WORD) {
                const char *base = qualified_base(name_intern(names, scanner.text)->text);
                set_add(attempt->arena, &spelled, name_of(names, base));
            }
        }
    }
    return spelled;
}

static void mark_reached(Attempt *attempt, Losses *losses, const Indices *users) {
    Arena *arena = attempt->arena;
    const uint32_t count = losses->list.count;
    bool doubtful = false;
    EACH (loss, losses->list) {
        loss->reached = losses_concern_whole(attempt, loss->module);
        doubtful = doubtful || !loss->reached;
    }
    if (!doubtful) {
        return;
    }
    const Set spelled = find_spelled_names(attempt, losses->names);
    Indices *uses = NEW_ARRAY(arena, Indices, count);
    bool *reached = NEW_ARRAY(arena, bool, count);
    Indices roots = {0};
    for (uint32_t i = 0; i < count; i++) {
        const Loss *loss = &losses->list.items[i];
        reached[i] =
            loss->reached || set_has(&spelled, name_of(losses->names, qualified_base(loss->record->name)));
        if (reached[i]) {
            vec_push(arena, &roots, i);
        }
        EACH (user, users[i]) {
            vec_push(arena, &uses[*user], i);
        }
    }
    mark_onward(arena, uses, roots, reached);
    for (uint32_t i = 0; i < count; i++) {
        losses->list.items[i].reached = reached[i];
    }
}

Losses losses_find(Attempt *attempt) {
    Losses losses = {0};
    const bool *affected = find_affected(attempt);
    if (!affected) {
        return losses;
    }
    losses.names = name_table_new(attempt->arena);
    Records records = {0};
    EACH (module, attempt->modules) {
        if (affected[(*module)->number] && (*module)->haskell && (*module)->translation.state == STEP_DONE) {
            read_records(attempt, *module, &losses, &records);
        }
    }
    EACH (loss, losses.list) {
        map_put(attempt->arena, &losses.by_name, name_of(losses.names, loss->record->name), loss);
    }
    const Indices *users = audit_users(attempt->arena, records);
    charge_users(attempt->arena, &losses, users);
    mark_reached(attempt, &losses, users);
    return losses;
}

const Loss *losses_look_up(const Losses *losses, const Diag *diag) {
    return diag->definition ? map_get(&losses->by_name, name_of(losses->names, diag->definition)) : NULL;
}
