#include "daemon/build/reads.h"

#include "daemon/build/modules.h"
#include "daemon/project/vo.h"

Files reads_in_place(Attempt *attempt, const Module *module, Arena *arena) {
    Files files = {0};
    vec_append(arena, &files, attempt->toolchain.programs);
    EACH (named, module->files) {
        if (named->staging == STAGE_NOTHING) {
            vec_push(arena, &files, named->file);
        }
    }
    Set seen = {0};
    VEC(const Module *) modules = {0};
    Externals externals = VEC_OF(arena, Externals, outside_prelude(module_setting(attempt, module)->outside));
    vec_push(arena, &modules, module);
    while (modules.count) {
        const Module *next = modules.items[--modules.count];
        vec_append(arena, &externals, next->outside);
        EACH (required, next->required) {
            if (set_add(arena, &seen, *required)) {
                vec_push(arena, &files, module_output(attempt, *required, ".vo"));
                vec_push(arena, &modules, *required);
            }
        }
    }
    while (externals.count) {
        const External *next = externals.items[--externals.count];
        if (set_add(arena, &seen, next)) {
            vec_append(arena, &files, next->files);
            vec_append(arena, &externals, next->needs);
        }
    }
    return files;
}

bool reads_are_unchanged(Attempt *attempt, const Module *module, Arena *arena) {
    Files files = reads_in_place(attempt, module, arena);
    EACH (file, files) {
        if (disk_file_has_changed(*file)) {
            disk_tear(attempt->disk, *file);
            return false;
        }
    }
    return true;
}

const char *reads_find_unforeseen(Attempt *attempt, const Module *module, Bytes object, Arena *arena) {
    VoLibraries loaded;
    if (!vo_read_libraries(arena, object, &loaded)) {
        return NULL;
    }
    NameTable *foreseen = name_table_new(arena);
    Files files = reads_in_place(attempt, module, arena);
    EACH (file, files) {
        Digest digest = disk_library_digest(attempt->disk, *file);
        name_intern(foreseen, digest_bytes(&digest));
    }
    const char *unforeseen = NULL;
    bool any_foreseen = false;
    EACH (library, loaded) {
        bool known = name_find(foreseen, digest_bytes(&library->digest));
        any_foreseen = any_foreseen || known;
        unforeseen = known ? unforeseen : library->name;
    }
    /* If not even the prelude is known, this Coq's digests mean something else. */
    return any_foreseen ? unforeseen : NULL;
}
