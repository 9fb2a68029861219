#include "daemon/build/sharing.h"

#include "daemon/build/compilation_run.h"
#include "daemon/build/modules.h"
#include "daemon/build/task.h"
#include "support/file.h"

#include <string.h>

typedef struct {
    Task task;
    uint64_t serial; /* Of the run that asked. */
    Run *run;        /* Valid only while that is the current one. */
    Remote *remote;
    Bytes inputs;
    const char *path; /* Of the `.vo` to upload. */
    RemoteEntry entry;
    bool done;
} Transfer;

void sharing_disconnect(Engine *engine) {
    if (!engine->remote) {
        return;
    }
    remote_cancel(engine->remote);
    tasks_finish_all(NULL, engine->transfers);
    remote_close(engine->remote);
    engine->remote = NULL;
}

void sharing_prepare(Attempt *attempt) {
    Engine *engine = attempt->engine;
    const char *url = engine->policy == CACHE_NONE ? NULL : attempt->project.own->config.remote;
    if (engine->remote && (!url || strcmp(url, remote_url(engine->remote)) != 0)) {
        sharing_disconnect(engine);
    }
    if (url && !engine->remote) {
        engine->remote = remote_open(url);
    }
    if (engine->remote) {
        remote_begin_build(engine->remote);
    }
}

void sharing_conclude(Attempt *attempt) {
    const char *trouble =
        attempt->engine->remote ? remote_take_trouble(attempt->engine->remote, attempt->arena) : NULL;
    if (trouble) {
        diag_warning(&attempt->diags, (Span){0}, "%s", trouble);
        attempt->engine->repeatable = false;
    }
}

/* Stands for "the server has this result". */
static Bytes receipt(Attempt *attempt, Bytes record) {
    Digest digest = digest_mix_text(digest_of(record), remote_url(attempt->engine->remote));
    return bytes_copy(attempt->arena, digest_bytes(&digest));
}

static Transfer *new_transfer(Run *run, Module *module, void (*work)(Job *),
                              void (*finish)(Attempt *, Task *)) {
    Arena *arena = arena_open();
    run->transfer_count++;
    return NEW(arena, Transfer, .task = {{.run = work}, arena, module, finish}, .serial = run->serial,
               .run = run, .remote = run->attempt->engine->remote,
               .inputs = bytes_copy(arena, module->inputs));
}

static void download(Job *job) {
    Transfer *transfer = (Transfer *)job;
    if (!remote_get(transfer->remote, digest_of(transfer->inputs), transfer->task.arena, &transfer->entry)) {
        return;
    }
    Compiled compiled;
    transfer->done = compiled_decode(transfer->entry.record, &compiled) &&
                     bytes_equal(compiled.inputs, transfer->inputs) &&
                     digest_equal(compiled.object, digest_of(transfer->entry.content));
    if (!transfer->done) {
        remote_note_damage(transfer->remote);
    }
}

static void finish_download(Attempt *attempt, Task *task) {
    const Transfer *transfer = (Transfer *)task;
    if (!attempt) {
        return;
    }
    if (transfer->done) {
        ledger_set(attempt->engine->ledger, task->module->entry, SLOT_UPLOAD,
                   receipt(attempt, transfer->entry.record));
    }
    compilation_take_download(transfer->run, task->module,
                              transfer->done ? transfer->entry.record : (Bytes){0}, transfer->entry.content);
}

bool sharing_request(Run *run, Module *module) {
    Engine *engine = run->attempt->engine;
    if (!engine->remote || engine->policy != CACHE_USE || module->unresolved ||
        !remote_is_usable(engine->remote)) {
        return false;
    }
    pool_submit(engine->transfers, &new_transfer(run, module, download, finish_download)->task.job);
    return true;
}

static void upload(Job *job) {
    Transfer *transfer = (Transfer *)job;
    Compiled compiled;
    transfer->done = compiled_decode(transfer->entry.record, &compiled) &&
                     file_read(transfer->task.arena, transfer->path, &transfer->entry.content) &&
                     digest_equal(compiled.object, digest_of(transfer->entry.content)) &&
                     remote_put(transfer->remote, digest_of(transfer->inputs), transfer->entry);
}

static void finish_upload(Attempt *attempt, Task *task) {
    const Transfer *transfer = (Transfer *)task;
    if (attempt && transfer->done) {
        ledger_set(attempt->engine->ledger, task->module->entry, SLOT_UPLOAD,
                   receipt(attempt, transfer->entry.record));
    }
}

void sharing_offer(Run *run, Module *module) {
    Attempt *attempt = run->attempt;
    Engine *engine = attempt->engine;
    Bytes record = module->entry->slots[SLOT_COMPILATION];
    if (!engine->remote || !attempt->project.own->config.upload || !remote_is_usable(engine->remote) ||
        bytes_equal(module->entry->slots[SLOT_UPLOAD], receipt(attempt, record))) {
        return;
    }
    Transfer *transfer = new_transfer(run, module, upload, finish_upload);
    transfer->path = module_output(attempt, module, ".vo")->path;
    transfer->entry.record = bytes_copy(transfer->task.arena, record);
    pool_submit(engine->transfers, &transfer->task.job);
}

void sharing_finish_task(Run *run, Job *job) {
    bool current = ((Transfer *)job)->serial == run->serial;
    run->transfer_count -= current;
    task_finish(current ? run->attempt : NULL, job);
}
