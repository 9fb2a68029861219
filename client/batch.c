#include "client/batch.h"

#include "daemon/build/unit_inputs.h"
#include "daemon/project/layout.h"
#include "support/file.h"
#include "support/path.h"
#include "support/version.h"
#include "support/words.h"

#include <string.h>

#define INTERFACE_MAGIC "hs2coq interface"

typedef enum { ITEM_FOUND, ITEM_BUSY, ITEM_DONE, ITEM_FAILED, ITEM_COQ_ONLY, ITEM_MISSING } ItemState;

typedef struct {
    Host host;
    Batch *batch;
    ItemState state;
    const char *path;      /* Of its source, or of the interface file that stands for it. */
    InputFile source;      /* Once it has been read, since a pipe cannot be read twice. */
    const Unit *base_unit; /* For a base module. */
    bool is_interface, written, named;
    bool blocked; /* Something that it read has failed. */
    Translated result;
} Item;

struct Batch {
    Arena *arena;
    Disk *disk;
    NameTable *names;
    const TranslateFlags *flags;
    Diags *diags;
    Buffer dumps;
    TranslateInput common; /* What the flags give every module. */
    MAP(Name) libraries;   /* By module, where the edits rename it. */
    Project base;
    MAP(const Unit *) base_haskell, base_coq;
    MAP(Item *) items, base_items;
    Strings import_folders;
    Translations written;
};

static bool read_named(Batch *batch, const char *path, InputFile *out) {
    *out = (InputFile){.path = path};
    if (path && !file_read_stream(batch->arena, path, &out->text)) {
        diag_error(batch->diags, (Span){0}, "cannot read `%s`: %s", path, file_error(batch->arena));
        return false;
    }
    return true;
}

static bool open_base(Batch *batch) {
    if (!project_open_base(batch->arena, batch->disk, layout_find_base(batch->arena),
                           &(Config){.compat = batch->flags->compat}, batch->diags, &batch->base)) {
        return false;
    }
    EACH (unit, batch->base.units) {
        map_put(batch->arena, (*unit)->haskell ? &batch->base_haskell : &batch->base_coq, (*unit)->name,
                *unit);
    }
    const File *edits = batch->flags->no_base ? NULL : batch->base.base->edits;
    const File *exports = batch->base.base->exports;
    return read_named(batch, edits ? edits->path : NULL, &batch->common.base_edits) &&
           read_named(batch, exports ? exports->path : NULL, &batch->common.exports);
}

Batch *batch_open(Arena *arena, Disk *disk, const TranslateFlags *flags, Diags *diags) {
    Batch *batch = NEW(arena, Batch, .arena = arena, .disk = disk, .names = disk_names(disk), .flags = flags,
                       .diags = diags, .dumps.arena = arena,
                       .common = {.language = flags->language,
                                  .recursion = flags->recursion,
                                  .compat = flags->compat,
                                  .from_flags = true,
                                  .strict = !flags->permissive,
                                  .lint = flags_lint_requested()});
    vec_append(arena, &batch->import_folders, flags->import_folders);
    vec_push(arena, &batch->import_folders, ".");
    bool ok = read_named(batch, flags->preamble, &batch->common.preamble) &&
              read_named(batch, flags->midamble, &batch->common.midamble);
    EACH (path, flags->edits) {
        vec_push(arena, &batch->common.edits, (InputFile){0});
        ok = read_named(batch, *path, &vec_last(batch->common.edits)) && ok;
    }
    const ModuleRenames renames =
        ok ? translate_module_renames(arena, batch->common.edits) : (ModuleRenames){0};
    EACH_REVERSED (rename, renames) {
        map_put(arena, &batch->libraries, name_of(batch->names, rename->module),
                name_of(batch->names, rename->library));
    }
    return ok && (flags->parse_only || open_base(batch)) ? batch : NULL;
}

static bool read_include(Host *host, const char *from, const char *name, InputFile *out) {
    const Item *item = (Item *)host;
    Arena *arena = item->batch->arena;
    Strings folders = {0};
    vec_append(arena, &folders, item->batch->flags->include_folders);
    if (!item->base_unit) {
        vec_push(arena, &folders, ".");
    } else {
        EACH (folder, item->base_unit->dialect->include_folders) {
            vec_push(arena, &folders, path_join(arena, item->batch->base.root, *folder));
        }
    }
    for (uint32_t turn = 0; (out->path = include_candidate(arena, folders, from, name, turn)); turn++) {
        if (file_read(arena, out->path, &out->text)) {
            return true;
        }
    }
    return false;
}

static ModuleStatus read_module(Host *host, const char *name, ModulePart part, Bytes *out);
static bool read_merged_input(Host *host, const char *name, TranslateInput *out);

static Item *new_item(Batch *batch, const char *name, ItemState state, const char *path) {
    return NEW(batch->arena, Item, .host = {read_include, read_module, read_merged_input}, .batch = batch,
               .state = state, .path = path, .result.name = name);
}

static Item *find_in_base(Batch *batch, Name name) {
    Item *item = map_get(&batch->base_items, name);
    if (!item) {
        const Unit *unit = map_get(&batch->base_haskell, name);
        item = new_item(batch, name->text,
                        unit                              ? ITEM_FOUND
                        : map_get(&batch->base_coq, name) ? ITEM_COQ_ONLY
                                                          : ITEM_MISSING,
                        unit ? unit->file->path : NULL);
        item->base_unit = unit;
        map_put(batch->arena, &batch->base_items, name, item);
    }
    return item;
}

static const char *find_file(Batch *batch, Strings folders, Name module, const char *extension) {
    EACH (folder, folders) {
        const char *path =
            path_join(batch->arena, *folder, path_of_module(batch->arena, module->text, extension));
        if (file_exists(path)) {
            return path;
        }
    }
    return NULL;
}

static Item *find_source(Batch *batch, Name name) {
    const char *path = find_file(batch, batch->import_folders, name, ".hs");
    path = path ? path : find_file(batch, batch->import_folders, name, ".lhs");
    const char *real = path ? path_real(batch->arena, path) : NULL;
    if (!real || path_within(real, batch->base.root)) {
        return NULL;
    }
    Item *item = new_item(batch, name->text, ITEM_FOUND, path);
    item->written = !batch->flags->nonrecursive;
    return item;
}

Bytes batch_interface_file(Arena *arena, const Translated *translated) {
    Buffer out = {.arena = arena};
    encode_string(&out, INTERFACE_MAGIC);
    encode_string(&out, version_build);
    encode_string(&out, translated->name);
    encode_bytes(&out, translated->translation.interface);
    encode_bytes(&out, translated->translation.unfoldings);
    encode_digest(&out, digest_of(buffer_bytes(&out)));
    return buffer_bytes(&out);
}

static bool decode_is(Decoder *in, const char *expected) {
    const char *text = decode_string(in);
    return text && strcmp(text, expected) == 0;
}

/* Passes over hs-to-coq's own interface files, which a Makefile may still point at. */
static Item *find_interface_file(Batch *batch, Name library, Name name) {
    EACH (folder, batch->flags->interface_folders) {
        const char *path =
            path_join(batch->arena, *folder, path_of_module(batch->arena, library->text, ".h2ci"));
        Bytes bytes;
        if (!file_read(batch->arena, path, &bytes)) {
            continue;
        }
        Decoder in = {.rest = bytes};
        if (!decode_is(&in, INTERFACE_MAGIC)) {
            continue;
        }
        bool current = decode_is(&in, version_build);
        bool same_module = decode_is(&in, name->text);
        Item *item = new_item(batch, name->text, ITEM_DONE, path);
        item->is_interface = true;
        item->result.translation.interface = decode_bytes(&in);
        item->result.translation.unfoldings = decode_bytes(&in);
        Digest digest = digest_of((Bytes){bytes.data, bytes.size - in.rest.size});
        if (!current || !digest_equal(digest, decode_digest(&in))) {
            diag_warning(batch->diags, (Span){.source = &(Source){.path = path}},
                         "passed over, since it is damaged or from another build of hs2coq; translate its "
                         "module again");
        } else if (same_module) {
            return item;
        }
    }
    return NULL;
}

/* One source may be translated both under its own name and under another. The edits say which is meant. */
static Item *find_interface(Batch *batch, Name name) {
    const Name library = map_get(&batch->libraries, name);
    Item *item = library ? find_interface_file(batch, library, name) : NULL;
    return item ? item : find_interface_file(batch, name, name);
}

/* What the user's own files supply under the name, or NULL. */
static Item *find_given(Batch *batch, Name name) {
    const TranslateFlags *flags = batch->flags;
    Item *item = flags->nonrecursive ? find_interface(batch, name) : NULL;
    item = item ? item : find_source(batch, name);
    item = item || flags->nonrecursive ? item : find_interface(batch, name);
    const Unit *coq = map_get(&batch->base_coq, name);
    if (!item && (!coq || coq->library) &&
        (find_file(batch, flags->interface_folders, name, ".h2ci") ||
         find_file(batch, flags->interface_folders, name, ".v"))) {
        return new_item(batch, name->text, ITEM_COQ_ONLY, NULL);
    }
    return item;
}

static Item *find_for_user(Batch *batch, Name name);

/* A module of a library that we ship is of use only if the user has none of those that it needs. */
static bool fits(Batch *batch, Item *item) {
    InputFile source;
    ScannedModule scanned = {0};
    bool ok = read_named(batch, item->path, &source) &&
              translate_scan(batch->arena, source, &item->base_unit->dialect->language, true, &item->host,
                             batch->diags, &scanned);
    EACH (import, scanned.imports) {
        const Name name = name_of(batch->names, import->module);
        const Unit *unit = map_get(&batch->base_haskell, name);
        ok = ok && (!unit || !unit->library || !import->line || find_for_user(batch, name)->base_unit);
    }
    return ok;
}

static Item *find_for_user(Batch *batch, Name name) {
    Item *item = map_get(&batch->items, name);
    if (item) {
        return item;
    }
    /* A Makefile for GHC's own base has its sources on the path, but means our library by those names. */
    const Unit *unit = map_get(&batch->base_haskell, name);
    item = unit && !unit->library ? NULL : find_given(batch, name);
    item = item ? item : find_in_base(batch, name);
    map_put(batch->arena, &batch->items, name, item);
    if (item->base_unit && item->base_unit->library && !fits(batch, item)) {
        item = new_item(batch, name->text, ITEM_MISSING, NULL);
        map_put(batch->arena, &batch->items, name, item);
    }
    return item;
}

static Item *find_item(const Item *asker, const char *text) {
    const Name name = name_of(asker->batch->names, text);
    return asker->base_unit ? find_in_base(asker->batch, name) : find_for_user(asker->batch, name);
}

static bool read_base_input(const Item *item, TranslateInput *input) {
    Batch *batch = item->batch;
    const Unit *unit = item->base_unit;
    Inputs inputs = unit_inputs(batch->arena, batch->disk, &batch->base, unit, unit->name,
                                map_get(&batch->base_coq, unit->name));
    /* Messages give real paths, since nothing here is shared between machines. */
    Input *own[] = {&inputs.source, &inputs.preamble, &inputs.midamble};
    for (size_t i = 0; i < COUNT_OF(own); i++) {
        own[i]->path = own[i]->file ? own[i]->file->path : NULL;
    }
    EACH (edits, inputs.edits) {
        edits->path = edits->file->path;
    }
    inputs.base_edits.file = NULL;
    bool ok = inputs_read(batch->arena, batch->disk, &inputs, batch->diags, input);
    input->base_edits = batch->common.base_edits;
    return ok;
}

/* Whether to take it that the module's Coq library exists, even if the edits skip it. A strict run could only
 * refuse the uses of one that does not. */
static bool is_made_elsewhere(const Item *item) {
    Batch *batch = item->batch;
    const TranslateFlags *flags = batch->flags;
    if (!item->result.name || item->named) {
        return false;
    }
    Strings folders = VEC_OF(batch->arena, Strings, flags->output ? flags->output : ".");
    vec_append(batch->arena, &folders, flags->interface_folders);
    return !flags->permissive || find_file(batch, folders, name_of(batch->names, item->result.name), ".v");
}

static bool read_input(Item *item, TranslateInput *input) {
    if (item->base_unit) {
        return read_base_input(item, input);
    }
    *input = item->batch->common;
    if (!item->written) {
        input->preamble = input->midamble = (InputFile){0};
        input->strict = false;
    }
    bool ok = item->source.text.data || read_named(item->batch, item->path, &item->source);
    input->source = item->source;
    input->made_elsewhere = is_made_elsewhere(item);
    input->dump_after = item->named ? item->batch->flags->dump_after : NULL;
    return ok;
}

/* Even where its interface file is at hand, a module that is merged with the asker is read from source. */
static bool read_merged_input(Host *host, const char *name, TranslateInput *out) {
    const Item *asker = (Item *)host;
    Item *item = find_item(asker, name);
    if (item->is_interface) {
        item = find_source(asker->batch, name_of(asker->batch->names, name));
    }
    return item && item->path && !item->base_unit && read_input(item, out);
}

static void translate_item(Item *item);

/* Imports that are to be written are translated whether or not the module reads them. */
static bool translate_imports(Item *item, const TranslateInput *input, Diags *diags) {
    ScannedModule scanned = {0};
    Diags scan_diags = {.arena = diags->arena};
    if (!translate_scan(item->batch->arena, input->source, &input->language, input->in_base, &item->host,
                        &scan_diags, &scanned)) {
        *diags = scan_diags;
        return false;
    }
    EACH (import, scanned.imports) {
        Item *imported = find_item(item, import->module);
        if (imported->state == ITEM_BUSY && !import->boot && import->line) {
            diag_error(
                diags, (Span){&(Source){item->path, input->source.text, {0}}, import->line, import->column},
                "import cycle: `%s` imports `%s`, which leads back to it", scanned.module, import->module);
        } else if (!imported->base_unit && !import->boot) {
            translate_item(imported);
            item->blocked = item->blocked || imported->state == ITEM_FAILED;
        }
    }
    return !diags->error_count && !item->blocked;
}

static void translate_item(Item *item) {
    if (item->state != ITEM_FOUND) {
        return;
    }
    Batch *batch = item->batch;
    Arena *scratch = arena_open();
    Diags diags = {.arena = scratch};
    TranslateInput input;
    Translation made = {0};
    item->state = ITEM_BUSY;
    bool ok = read_input(item, &input) && (item->base_unit || translate_imports(item, &input, &diags)) &&
              translate_module(scratch, &input, &item->host, &diags, &made) && !item->blocked;
    item->state = ok ? ITEM_DONE : ITEM_FAILED;
    buffer_add(&batch->dumps, made.dump.data, made.dump.size);
    for (uint32_t i = 0; !item->blocked && (item->written || !ok) && i < diags.list.count; i++) {
        diag_add(batch->diags, &diags.list.items[i]);
    }
    if (ok) {
        item->result.translation =
            (Translation){.follower = made.follower,
                          .coq_module = made.coq_module ? arena_string(batch->arena, made.coq_module) : NULL,
                          .coq = bytes_copy(batch->arena, item->written ? made.coq : (Bytes){0}),
                          .interface = bytes_copy(batch->arena, made.interface),
                          .unfoldings = bytes_copy(batch->arena, made.unfoldings)};
    }
    if (ok && item->written) {
        vec_push(batch->arena, &batch->written, &item->result);
    }
    arena_close(scratch);
}

static ModuleStatus read_module(Host *host, const char *name, ModulePart part, Bytes *out) {
    Item *asker = (Item *)host;
    if (asker->state != ITEM_BUSY) {
        return MODULE_MISSING;
    }
    Item *item = find_item(asker, name);
    translate_item(item);
    asker->blocked = asker->blocked || item->state == ITEM_FAILED;
    if (item->state != ITEM_DONE) {
        return item->state == ITEM_COQ_ONLY ? MODULE_COQ_ONLY : MODULE_MISSING;
    }
    if (item->is_interface && !words_contain(asker->result.interface_files, item->path)) {
        vec_push(asker->batch->arena, &asker->result.interface_files, item->path);
    }
    *out = part == PART_INTERFACE ? item->result.translation.interface : item->result.translation.unfoldings;
    return MODULE_FOUND;
}

void batch_parse(Batch *batch, Strings files) {
    EACH (path, files) {
        InputFile source;
        Arena *scratch = arena_open();
        if (read_named(batch, *path, &source)) {
            translate_parse(scratch, source, &batch->common.language,
                            &new_item(batch, NULL, ITEM_FOUND, *path)->host, batch->diags);
        }
        arena_close(scratch);
    }
}

/* A file at `src/A/B.hs` that holds `A.B` has its siblings under `src`. */
static void add_own_folder(Batch *batch, const char *path, const char *module) {
    const char *stem = path_without_extension(batch->arena, path);
    const char *end = arena_format(batch->arena, "/%s", path_of_module(batch->arena, module, ""));
    const char *folder = text_ends_with(stem, end)
                             ? arena_substring(batch->arena, stem, strlen(stem) - strlen(end) + 1)
                             : NULL;
    if (folder && !words_contain(batch->import_folders, folder)) {
        vec_push(batch->arena, &batch->import_folders, folder);
    }
}

static Item *add_named(Batch *batch, const char *path) {
    Item *item = new_item(batch, NULL, ITEM_FOUND, path);
    ScannedModule scanned = {0};
    Diags ignored = {.arena = batch->arena}; /* They come again with the translation. */
    if (!read_named(batch, path, &item->source)) {
        return NULL;
    }
    bool ok = translate_scan(batch->arena, item->source, &batch->common.language, false, &item->host,
                             &ignored, &scanned);
    item->written = true;
    if (!ok) {
        return item;
    }
    Name name = name_of(batch->names, scanned.module);
    const char *real = path_real(batch->arena, path);
    Item *in_base = find_in_base(batch, name);
    const Item *earlier = map_get(&batch->items, name);
    if (earlier && !name_is(name, "Main") && strcmp(earlier->path, path) != 0) {
        diag_error(batch->diags, (Span){0}, "both %s and %s define `%s`", earlier->path, path, name->text);
    }
    if (earlier && !name_is(name, "Main")) {
        return NULL;
    }
    item = real && in_base->path && strcmp(real, in_base->path) == 0 ? in_base : item;
    item->written = true;
    item->result.name = name->text;
    map_put(batch->arena, &batch->items, name, item);
    add_own_folder(batch, path, name->text);
    return item;
}

Translations batch_translate(Batch *batch, Strings files) {
    VEC(Item *) named = {0};
    EACH (path, files) {
        vec_push(batch->arena, &named, add_named(batch, *path));
    }
    EACH (item, named) {
        if (*item) {
            (*item)->named = true;
        }
    }
    EACH (item, named) {
        if (*item) {
            translate_item(*item);
        }
    }
    return batch->written;
}

Bytes batch_dumps(const Batch *batch) {
    return buffer_bytes(&batch->dumps);
}
