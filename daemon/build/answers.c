#include "daemon/build/answers.h"

#include "daemon/build/inputs.h"
#include "daemon/build/modules.h"
#include "support/file.h"

#include <string.h>

bool product_load(Attempt *attempt, Module *module, Product product, Bytes *out) {
    pthread_mutex_lock(&attempt->products.lock);
    Bytes *loaded = &module->loaded[product];
    bool found = loaded->data || store_get(attempt->engine->store, module->products[product],
                                           attempt->products.arena, loaded);
    *out = *loaded;
    pthread_mutex_unlock(&attempt->products.lock);
    return found;
}

void product_keep(Attempt *attempt, Module *module, Product product, Bytes bytes) {
    pthread_mutex_lock(&attempt->products.lock);
    module->loaded[product] = bytes_copy(attempt->products.arena, bytes);
    pthread_mutex_unlock(&attempt->products.lock);
}

static Digest include_digest(const char *path, Digest content) {
    return digest_mix_text(content, path);
}

static void note(Answers *answers, Fact fact) {
    Name name = name_format(answers->names, "%d%s", (int)fact.kind, fact.name);
    Name from = fact.from ? name_of(answers->names, fact.from) : NULL;
    Name known = map_get2(&answers->asked, name, from);
    /* A header that changed between two readings leaves both answers, which can never hold together. */
    Name digest = name_intern(answers->names, digest_bytes(&fact.digest));
    if (known != digest) {
        map_put2(answers->arena, &answers->asked, name, from, digest);
        facts_add(&answers->facts, fact);
    }
}

static bool read_include(Host *host, const char *from, const char *name, InputFile *out) {
    Answers *answers = (Answers *)host;
    const Unit *unit = answers->module->haskell;
    Fact fact = {.kind = FACT_INCLUDE, .name = name, .from = from};
    const char *path;
    for (uint32_t turn = 0;
         (path = include_candidate(answers->arena, unit->dialect->include_folders, from, name, turn));
         turn++) {
        if (file_read(answers->arena, tree_real_path(answers->arena, unit->tree, path), &out->text)) {
            out->path = path;
            fact.digest = include_digest(path, digest_of(out->text));
            break;
        }
    }
    note(answers, fact);
    return path;
}

static File *find_include(Attempt *attempt, const Module *module, const Fact *fact, Digest *digest) {
    const Unit *unit = module->haskell;
    const char *path;
    for (uint32_t turn = 0; (path = include_candidate(attempt->arena, unit->dialect->include_folders,
                                                      fact->from, fact->name, turn));
         turn++) {
        File *file = disk_file(attempt->disk, tree_real_path(attempt->arena, unit->tree, path));
        Digest content = disk_digest(attempt->disk, file);
        if (!digest_is_zero(content)) {
            *digest = include_digest(path, content);
            return file;
        }
    }
    *digest = (Digest){0};
    return NULL;
}

File *answers_find_include(Attempt *attempt, const Module *module, const Fact *fact) {
    Digest digest;
    return find_include(attempt, module, fact, &digest);
}

static ModuleStatus status_of(const Module *asker, const Module *module) {
    if (!module || module == asker || module->program || set_has(&asker->severed, module)) {
        return MODULE_MISSING;
    }
    return module->haskell || module->broken ? MODULE_FOUND : MODULE_COQ_ONLY;
}

static Product product_of(FactKind kind) {
    return kind == FACT_INTERFACE ? PRODUCT_INTERFACE : PRODUCT_UNFOLDINGS;
}

static Digest module_digest(ModuleStatus status, const Module *module, FactKind kind) {
    return status == MODULE_FOUND ? module->products[product_of(kind)] : (Digest){{(unsigned char)status}};
}

static ModuleStatus read_module(Host *host, const char *name, ModulePart part, Bytes *out) {
    Answers *answers = (Answers *)host;
    if (!answers->module->scanned) {
        return MODULE_MISSING; /* Modules have no names yet. */
    }
    FactKind kind = part == PART_INTERFACE ? FACT_INTERFACE : FACT_UNFOLDINGS;
    Module *module = modules_look_up(answers->attempt, answers->module, name);
    ModuleStatus status = status_of(answers->module, module);
    if (status == MODULE_FOUND && !atomic_load(&module->translated)) {
        vec_push(answers->arena, &answers->unready, module);
        return MODULE_MISSING;
    }
    if (status == MODULE_FOUND && !product_load(answers->attempt, module, product_of(kind), out)) {
        answers->lost = true;
        return MODULE_MISSING;
    }
    note(answers, (Fact){.kind = kind, .name = name, .digest = module_digest(status, module, kind)});
    return status;
}

static bool can_be_merged(const Module *module) {
    return module && module->haskell && !module->coq && !module->header_name && module->origin != ORIGIN_BASE;
}

static bool read_input(Host *host, const char *name, TranslateInput *out) {
    Answers *answers = (Answers *)host;
    Module *module = modules_look_up(answers->attempt, answers->module, name);
    if (!can_be_merged(module)) {
        note(answers, (Fact){.kind = FACT_MERGED, .name = name});
        return false;
    }
    EACH (merged, answers->merged) {
        if (merged->module == module) {
            note(answers, (Fact){.kind = FACT_MERGED, .name = name, .digest = merged->digest});
            *out = merged->input;
            return true;
        }
    }
    vec_push(answers->arena, &answers->unread, module);
    return false;
}

Module *answers_find_merged(Attempt *attempt, const Module *module, const Fact *fact) {
    Module *merged = modules_find(attempt, module, name_of(attempt->names, fact->name));
    return can_be_merged(merged) ? merged : NULL;
}

Answers answers_begin(Attempt *attempt, const Module *module, Arena *arena) {
    return (Answers){.host = {read_include, read_module, read_input},
                     .attempt = attempt,
                     .module = module,
                     .arena = arena,
                     .names = name_table_new(arena),
                     .facts = {.arena = arena}};
}

AnswersCheck answers_check(Attempt *attempt, const Module *module, Bytes facts, Fact *fact, Module **other) {
    while (facts_next(&facts, fact)) {
        Digest now;
        *other = NULL;
        if (fact->kind == FACT_INCLUDE) {
            find_include(attempt, module, fact, &now);
        } else if (fact->kind == FACT_MERGED) {
            const Module *merged = answers_find_merged(attempt, module, fact);
            now = merged ? inputs_digest(attempt, merged) : (Digest){0};
        } else {
            *other = modules_find(attempt, module, name_of(attempt->names, fact->name));
            ModuleStatus status = status_of(module, *other);
            if (status == MODULE_FOUND && (*other)->translation.state != STEP_DONE) {
                return ANSWERS_UNKNOWN;
            }
            now = module_digest(status, *other, fact->kind);
        }
        if (!digest_equal(now, fact->digest)) {
            return ANSWERS_DIFFER;
        }
    }
    return ANSWERS_HOLD;
}
