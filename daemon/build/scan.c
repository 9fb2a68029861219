#include "daemon/build/scan.h"

#include "daemon/build/answers.h"
#include "daemon/build/header.h"
#include "daemon/build/inputs.h"
#include "daemon/build/step.h"
#include "daemon/build/task.h"
#include "daemon/project/units.h"
#include "support/version.h"

typedef struct {
    Task task;
    Answers answers;
    InputFile source;
    Buffer record; /* Its key; the answers; the name and imports; and the messages. */
} ScanTask;

static Digest key_of(Attempt *attempt, const Unit *unit) {
    Digest key = digest_mix(disk_digest(attempt->disk, unit->file), unit->dialect->digest);
    return digest_mix_number(digest_mix_text(key, version_build), unit_is_in_base(unit));
}

static bool take_record(Attempt *attempt, Module *module) {
    Decoder in = {.rest = module->entry->slots[SLOT_SCAN]};
    if (!digest_equal(decode_digest(&in), key_of(attempt, module->haskell))) {
        return false;
    }
    Fact fact;
    Module *other;
    module->scan_answers = decode_bytes(&in);
    if (answers_check(attempt, module, module->scan_answers, &fact, &other) != ANSWERS_HOLD) {
        return false;
    }
    module->scan.module = decode_string(&in);
    uint32_t count = decode_count(&in);
    module->scan.imports.items = NEW_ARRAY(attempt->arena, ScannedImport, count);
    module->scan.imports.count = module->scan.imports.capacity = count;
    EACH (import, module->scan.imports) {
        import->module = decode_string(&in);
        import->line = decode_below(&in, UINT32_MAX);
        import->column = decode_below(&in, UINT32_MAX);
        import->boot = decode_below(&in, 2);
        import->package = decode_string(&in);
    }
    module->source_kind = (SourceKind)decode_below(&in, SOURCE_TEST_DRIVER + 1);
    module->broken |= decode_below(&in, 2);
    diags_decode(&in, &module->diags);
    module->scanned = true;
    return true;
}

static void run(Job *job) {
    ScanTask *task = (ScanTask *)job;
    const Unit *unit = task->task.module->haskell;
    Diags diags = {.arena = task->task.arena};
    ScannedModule scanned = {0};
    SourceKind kind;
    bool ok = header_read(task->task.arena, task->source, unit, &task->answers.host, &diags, &kind, &scanned);
    Buffer *record = &task->record;
    encode_bytes(record, buffer_bytes(&task->answers.facts));
    encode_string(record, scanned.module);
    encode_number(record, scanned.imports.count);
    EACH (import, scanned.imports) {
        encode_string(record, import->module);
        encode_number(record, import->line);
        encode_number(record, import->column);
        encode_number(record, import->boot);
        encode_string(record, import->package);
    }
    encode_number(record, kind);
    encode_number(record, !ok);
    diags_encode(record, &diags);
}

static void finish(Attempt *attempt, Task *generic) {
    if (!attempt) {
        return;
    }
    Module *module = generic->module;
    module->freshly_scanned = true;
    ledger_set(attempt->engine->ledger, module->entry, SLOT_SCAN,
               buffer_bytes(&((ScanTask *)generic)->record));
    if (!take_record(attempt, module)) { /* A header has changed since it was read. */
        disk_tear(attempt->disk, NULL);
        module->scanned = module->broken = true;
    }
    if (module->translation.state == STEP_RUNNING) {
        step_queue(attempt, &module->translation);
    }
}

bool scan_one(Attempt *attempt, Module *module) {
    if (module->scanned || take_record(attempt, module)) {
        return true;
    }
    const Unit *unit = module->haskell;
    Arena *arena = arena_open();
    ScanTask *task =
        NEW(arena, ScanTask, .task = {{.run = run}, arena, module, finish}, .record = {.arena = arena});
    if (!input_read(arena, attempt->disk, (Input){unit->file, unit->path}, &module->diags, &task->source)) {
        arena_close(arena);
        module->scanned = module->broken = true;
        return true;
    }
    task->answers = answers_begin(attempt, module, arena);
    encode_digest(&task->record, key_of(attempt, unit));
    pool_submit(attempt->engine->translators, &task->task.job);
    return false;
}

void scan_all(Attempt *attempt, Modules modules) {
    Pool *pool = attempt->engine->translators;
    EACH (module, modules) {
        scan_one(attempt, *module);
        if (!tasks_have_room(attempt->engine)) {
            task_finish(attempt, pool_collect(pool, true));
        }
    }
    tasks_finish_all(attempt, pool);
}
