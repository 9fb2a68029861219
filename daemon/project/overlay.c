#include "daemon/project/overlay.h"

#include "daemon/project/amendment.h"
#include "support/path.h"

#define OVERLAYS_FOLDER "overlays"
#define AMENDMENT_SUFFIX ".amend"
#define EXPORTS_FILE "exports.txt"

typedef struct {
    Arena *arena;
    Disk *disk;
    Diags *diags;
    Tree *base;
    MAP(Files *) amendments; /* By the interned path, within the library, of what they amend. */
    const char *folder;      /* Where the amended files seem to be. */
    CoqExports *exports;     /* Read on first use. */
} Overlayer;

Strings overlays_chosen(Arena *arena, const Config *config) {
    return config->compat == COMPAT_HS_TO_COQ ? VEC_OF(arena, Strings, "hs-to-coq") : (Strings){0};
}

static void note_amendment(Overlayer *overlayer, const File *top, File *file) {
    const char *path = path_within(file->path, top->path);
    const Name key =
        name_intern(disk_names(overlayer->disk), (Bytes){path, strlen(path) - strlen(AMENDMENT_SUFFIX)});
    Files *files = map_get(&overlayer->amendments, key);
    if (!files) {
        files = NEW_ARRAY(overlayer->arena, Files, 1);
        map_put(overlayer->arena, &overlayer->amendments, key, files);
    }
    vec_push(overlayer->arena, files, file);
}

static void find_amendments(Overlayer *overlayer, const File *top, File *folder) {
    const Files listing = disk_list(overlayer->disk, folder, true);
    EACH (entry, listing) {
        if (disk_is_real_folder(overlayer->disk, *entry)) {
            find_amendments(overlayer, top, *entry);
        } else if (text_ends_with((*entry)->name, AMENDMENT_SUFFIX)) {
            note_amendment(overlayer, top, *entry);
        }
    }
}

static InputFile read_part(const Overlayer *overlayer, File *file) {
    InputFile input;
    project_read(overlayer->arena, overlayer->disk, file, file ? file->path : NULL, overlayer->diags, &input);
    return input;
}

static Bytes compose(Overlayer *overlayer, const char *path, File *original, Files amendments, Name library) {
    InputFiles inputs = {0};
    EACH (file, amendments) {
        vec_push(overlayer->arena, &inputs, read_part(overlayer, *file));
    }
    const InputFile source = {path, original ? read_part(overlayer, original).text : bytes_of("")};
    Bytes text;
    amendments_apply(overlayer->arena, source, inputs, overlayer->diags, &text);
    if (library && !overlayer->exports) {
        overlayer->exports =
            translate_read_exports(overlayer->arena, read_part(overlayer, overlayer->base->exports).text);
    }
    return library ? translate_limit_exports(overlayer->arena, overlayer->exports, library->text, text)
                   : text;
}

/* What stands for the file at `path`. `original` may be NULL. `library` is set for a whole Coq library. */
static File *amend(Overlayer *overlayer, const char *path, File *original, Name library) {
    Disk *disk = overlayer->disk;
    const Files *found = map_get(&overlayer->amendments, name_of(disk_names(disk), path));
    library = overlayer->base->exports ? library : NULL;
    if (!found && !library) {
        return original;
    }
    const Files amendments = found ? *found : (Files){0};
    Digest origin = digest_mix(original ? disk_digest(disk, original) : (Digest){0},
                               library ? disk_digest(disk, overlayer->base->exports) : (Digest){0});
    EACH (file, amendments) {
        origin = digest_mix(origin, disk_digest(disk, *file));
    }
    File *file = disk_file(disk, path_join(overlayer->arena, overlayer->folder, path));
    if (!digest_equal(file->origin, origin)) {
        const uint32_t errors = overlayer->diags->error_count;
        const Bytes text = compose(overlayer, path, original, amendments, library);
        disk_supply(disk, file, text, overlayer->diags->error_count == errors ? origin : (Digest){0});
    }
    return file;
}

static void amend_unit(Overlayer *overlayer, Unit *unit) {
    Arena *arena = overlayer->arena;
    unit->file = amend(overlayer, unit->path, unit->file, unit->haskell ? NULL : unit->name);
    if (!unit->haskell) {
        return;
    }
    const char *stem = path_without_extension(arena, unit->path);
    File *edits = amend(overlayer, ARENA_JOIN(arena, stem, ".edits"),
                        unit->edits.count ? unit->edits.items[0] : NULL, NULL);
    unit->edits = edits ? VEC_OF(arena, Files, edits) : unit->edits;
    unit->preamble = amend(overlayer, ARENA_JOIN(arena, stem, ".preamble.v"), unit->preamble, NULL);
    unit->midamble = amend(overlayer, ARENA_JOIN(arena, stem, ".midamble.v"), unit->midamble, NULL);
}

static void open_overlay(Overlayer *overlayer, const char *name) {
    Disk *disk = overlayer->disk;
    File *top = disk_child(disk, disk_child(disk, overlayer->base->folder, OVERLAYS_FOLDER), name);
    File *exports = files_find(disk_list(disk, top, true), EXPORTS_FILE);
    if (disk_kind(disk, top) != FILE_FOLDER) {
        diag_error(overlayer->diags, (Span){0}, "the base library lacks its overlay %s", top->path);
    } else if (exports && overlayer->base->exports) {
        diag_error(overlayer->diags, (Span){0}, "%s cannot be combined with %s", exports->path,
                   overlayer->base->exports->path);
    }
    overlayer->base->exports = exports ? exports : overlayer->base->exports;
    overlayer->folder =
        overlayer->folder ? ARENA_JOIN(overlayer->arena, overlayer->folder, "+", name) : top->path;
    find_amendments(overlayer, top, top);
}

bool overlays_apply(Arena *arena, Disk *disk, Strings overlays, Diags *diags, Project *project) {
    const uint32_t errors = diags->error_count;
    Overlayer overlayer = {.arena = arena, .disk = disk, .diags = diags, .base = project->base};
    EACH (name, overlays) {
        open_overlay(&overlayer, *name);
    }
    EACH (unit, project->units) {
        if (overlays.count && (*unit)->tree == project->base) {
            amend_unit(&overlayer, *unit);
        }
    }
    return diags->error_count == errors;
}
