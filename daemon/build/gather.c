#include "daemon/build/gather.h"

#include "daemon/build/homes.h"
#include "daemon/build/libraries.h"
#include "daemon/build/modules.h"
#include "daemon/build/scan.h"
#include "daemon/project/layout.h"
#include "daemon/project/library_name.h"
#include "daemon/project/units.h"
#include "support/path.h"
#include "support/words.h"

#include <string.h>

static Module *new_module(Attempt *attempt, const Unit *unit) {
    Module *module = arena_alloc(attempt->arena, sizeof *module);
    module->name = unit->name;
    *(unit->haskell ? &module->haskell : &module->coq) = unit;
    module->coq_name = unit->haskell ? NULL : unit->name;
    module->origin = unit->tree->origin;
    module->incidental = unit->haskell && unit_is_incidental(unit);
    module->spare = unit->spare;
    module->entry = ledger_entry(attempt->engine->ledger, unit->file);
    module->entry->present = true;
    module->translation = (Step){.kind = STEP_TRANSLATION, .module = module};
    module->compilation = (Step){.kind = STEP_COMPILATION, .module = module};
    module->diags.arena = attempt->arena;
    return module;
}

/* Gives the module its name, and the place of `earlier` if there is one. */
static void add(Attempt *attempt, Module *module, const Module *earlier) {
    map_put(attempt->arena, &module_space(attempt, module)->by_name, module->name, module);
    module->number = earlier ? earlier->number : attempt->modules.count;
    if (earlier) {
        module->namesakes = earlier->namesakes;
        attempt->modules.items[earlier->number] = module;
    } else {
        vec_push(attempt->arena, &attempt->modules, module);
    }
}

static bool is_same_file(const File *left, const File *right) {
    return left->stamp.inode == right->stamp.inode && left->stamp.device == right->stamp.device;
}

static void report_duplicate(Attempt *attempt, Module *first, const Unit *later) {
    diag_error(
        &first->diags, module_span(attempt, later, 0, 0),
        "the module `%s` is also defined by %s; remove one, or list it under `exclude` in " CONFIG_FILE,
        first->name->text, module_unit(first)->path);
    first->broken = true;
    first->incidental = false;
}

/* Two components may each have a module of one name, but Coq has room for only one. */
static void choose_between_groups(Attempt *attempt, Module *first, Module *second) {
    bool replaces = unit_reach(second->haskell) > unit_reach(first->haskell);
    Module *kept = replaces ? second : first;
    const Unit *dropped = (replaces ? first : second)->haskell;
    if (unit_reach(dropped) == REACH_ALL && second->origin == ORIGIN_PROJECT) {
        report_duplicate(attempt, first, dropped);
        return;
    }
    add(attempt, kept, first);
    vec_push(attempt->arena, &kept->namesakes, dropped);
    if (second->origin == ORIGIN_PROJECT) {
        diag_warning(&attempt->diags, module_span(attempt, dropped, 0, 0),
                     "left out, since %s of another component also defines `%s`", kept->haskell->path,
                     kept->name->text);
    }
}

static void meet_duplicate(Attempt *attempt, Module *first, Module *second) {
    const Unit *earlier = module_unit(first);
    const Unit *later = module_unit(second);
    if (is_same_file(earlier->file, later->file)) {
        return;
    }
    bool haskell = earlier->haskell && later->haskell;
    if (haskell && earlier->tree != later->tree) {
        vec_push(attempt->arena, &first->namesakes, later);
    } else if (haskell && earlier->group != later->group) {
        choose_between_groups(attempt, first, second);
    } else if (haskell && earlier->folder_number != later->folder_number) {
        add(attempt, earlier->folder_number < later->folder_number ? first : second,
            first); /* As GHC searches. */
    } else if (second->origin != ORIGIN_PACKAGE) {
        report_duplicate(attempt, first, later);
    }
}

static void meet_handwritten(Attempt *attempt, Module *module, const Unit *unit) {
    Strings listed = unit->tree->config.handwritten;
    module->incidental = false;
    if (module->origin == ORIGIN_BASE || words_contain(listed, module->name->text) ||
        words_contain(listed, path_within(unit->file->path, unit->tree->folder->path))) {
        module->coq = unit;
        module->coq_name = module->name;
    } else if (unit->tree->origin != ORIGIN_PACKAGE) {
        /* A package's module may go unused, and then its messages are not shown. */
        diag_error(module->origin == ORIGIN_PACKAGE ? &attempt->diags : &module->diags,
                   module_span(attempt, unit, 0, 0),
                   "this file has the name of the Haskell module `%s` (%s): remove it if it was generated, "
                   "or list the module under `handwritten` in " CONFIG_FILE,
                   module->name->text, module->haskell->path);
        module->broken = true;
    }
}

static void claim_name(Attempt *attempt, Module *module) {
    Module *earlier = map_get(&module_space(attempt, module)->by_name, module->name);
    if (!earlier) {
        add(attempt, module, NULL);
    } else if (module->coq && !earlier->coq) {
        meet_handwritten(attempt, earlier, module->coq);
    } else if (module->haskell && !earlier->haskell && !earlier->broken &&
               earlier->origin == ORIGIN_PROJECT) {
        add(attempt, module, earlier);
        meet_handwritten(attempt, module, earlier->coq);
    } else {
        meet_duplicate(attempt, earlier, module);
    }
}

/* Our base library also holds modules that are not of the package `base`, so only a mention hides one. */
static bool is_hidden_by_mixins(const Module *module, const ScannedImport *import, const Module *imported) {
    const Group *group = module->haskell->group;
    if (!group->mixins.count || import->package || (!import->line && !name_is(imported->name, "Prelude"))) {
        return false;
    }
    if (imported->origin == ORIGIN_BASE && !module_unit(imported)->library) {
        return mixins_mention(group->mixins, "base", import->module) &&
               mixins_hide(group->mixins, "base", import->module);
    }
    const Group *home = imported->haskell ? imported->haskell->group : NULL;
    return home && home->package && home->package != group->package &&
           mixins_hide(group->mixins, home->package, import->module);
}

void gather_check_import(Attempt *attempt, Module *module, const ScannedImport *import,
                         const Module *imported) {
    if (is_hidden_by_mixins(module, import, imported)) {
        diag_warning(&module->diags, module_span(attempt, module->haskell, import->line, import->column),
                     "`mixins` hides the `%s` that we have, so the import counts as missing", import->module);
        set_add(attempt->arena, &module->severed, imported);
        return;
    }
    EACH (each, imported->namesakes) {
        const Unit *meant = *each;
        if (meant->group != module->haskell->group || meant->group == imported->haskell->group) {
            continue;
        }
        /* The project, or a folder of loose files, may replace a package's module on purpose. */
        bool replaced =
            imported->haskell->tree != meant->tree &&
            (imported->origin == ORIGIN_PROJECT || !imported->haskell->group->source_folders.count);
        diag_warning(&module->diags, module_span(attempt, module->haskell, import->line, import->column),
                     "this means %s, but %s has taken the name `%s`; %s", meant->path,
                     imported->haskell->path, import->module,
                     replaced ? "that is used instead" : "the import counts as missing");
        if (!replaced) {
            set_add(attempt->arena, &module->severed, imported);
        }
    }
}

/* Whether the user would want to hear that it is not built. */
static bool is_missed(const Module *module) {
    return module->origin == ORIGIN_PROJECT && !module->incidental && !module->spare &&
           !module->haskell->main;
}

typedef enum { PLACE_NONE, PLACE_MODULE, PLACE_PROGRAM } Place;

static Place take_main(Attempt *attempt, Module *module) {
    const Unit *unit = module->haskell;
    if (is_missed(module) && set_has(&unit->group->modules, unit->name) && !name_is(unit->name, "Main")) {
        module->diags = module->broken ? module->diags : (Diags){.arena = attempt->arena};
        diag_error(&module->diags, module_span(attempt, unit, 0, 0),
                   "the `.cabal` file lists this as a module, so it must start with `module %s`",
                   unit->name->text);
        module->broken = true;
        return PLACE_MODULE;
    }
    return module->origin == ORIGIN_PROJECT ? PLACE_PROGRAM : PLACE_NONE;
}

/* Gives the module the name in its header, and says what part it has in the build. */
static Place take_header(Attempt *attempt, Module *module) {
    const Unit *unit = module->haskell;
    bool named = module->scan.module && *module->scan.module;
    Name name = named ? name_of(attempt->names, module->scan.module) : unit->name;
    bool program = name_is(name, "Main") || (!named && unit->main);
    bool driver = module->source_kind == SOURCE_TEST_DRIVER;
    module->name = program ? unit->name : name;
    module->incidental = module->incidental || driver;
    if ((driver && program) || words_contain(unit->tree->config.exclude, module->name->text)) {
        return PLACE_NONE;
    }
    if (program) {
        return take_main(attempt, module);
    }
    bool misnamed = !unit_may_define(unit, module->name);
    if (misnamed && is_missed(module)) {
        diag_warning(&attempt->diags, module_span(attempt, unit, 0, 0),
                     "left out, since its header says `%s`, and in this package its path says `%s`",
                     module->name->text, unit->name->text);
    }
    return misnamed ? PLACE_NONE : PLACE_MODULE;
}

/* The base library's module of that name, unless it is of a library that we ship, which yields to any other.
 */
static Module *find_in_base(const Attempt *attempt, Name name) {
    Module *module = map_get(&attempt->catalog.base.by_name, name);
    return module && !module_unit(module)->library ? module : NULL;
}

/* What has the name already, if anything has. */
static Module *find_holder(const Attempt *attempt, Name name) {
    Module *module = map_get(&attempt->catalog.own.by_name, name);
    return module ? module : find_in_base(attempt, name);
}

/* Two spare modules of one name are an error only when that name is needed. */
static void add_spare(Attempt *attempt, Module *module) {
    Module *holder = find_holder(attempt, module->name);
    if (!holder) {
        add(attempt, module, NULL);
    } else if (holder->spare && holder->program == module->program &&
               !is_same_file(holder->haskell->file, module->haskell->file)) {
        report_duplicate(attempt, holder, module->haskell);
    }
}

/* A slip in `source-dirs` would otherwise leave out a whole library in silence. */
static void mention_strays(Attempt *attempt, Modules spares) {
    const Unit *first = NULL;
    uint32_t count = 0;
    EACH (module, spares) {
        const Unit *unit = (*module)->haskell;
        if ((*module)->origin == ORIGIN_PROJECT && !unit->group->source_folders.count &&
            find_holder(attempt, (*module)->name) == *module) {
            first = count++ ? first : unit;
        }
    }
    if (first) {
        diag_warning(&attempt->diags, module_span(attempt, first, 0, 0),
                     "built only if needed%s, since no component of `" HPACK_FILE "` builds its folder",
                     count > 1 ? arena_format(attempt->arena, ", like %u more", count - 1) : "");
    }
}

/* A slip in a header may have made a module look like a program, so the user hears of its faults. */
static void mention_faults(Attempt *attempt, const Module *module) {
    if (!is_missed(module) || (!module->broken && module->source_kind != SOURCE_FRAGMENT)) {
        return;
    }
    EACH (each, module->diags.list) {
        Diag diag = *each;
        diag.severity = diag.severity == SEVERITY_ERROR ? SEVERITY_WARNING : diag.severity;
        diag_add(&attempt->diags, &diag);
    }
    if (module->broken) {
        diag_note(&attempt->diags, module_span(attempt, module->haskell, 0, 0),
                  "it looks like a program, and is left out");
    }
}

/* Its short name if that is its alone, and otherwise its full one. */
static Name name_program(Attempt *attempt, const Unit *unit, const Set *shared) {
    const char *text = library_name_short(attempt->arena, unit->tree, unit->file);
    const Name name = text ? name_of(attempt->names, text) : NULL;
    const Module *holder = name ? find_holder(attempt, name) : NULL;
    if (name && !set_has(shared, name) && (!holder || is_same_file(module_unit(holder)->file, unit->file))) {
        return name;
    }
    return name_of(attempt->names, library_name_full(attempt->arena, unit->tree, unit->file));
}

static void add_program(Attempt *attempt, Module *module, Name library, bool wanted) {
    const Unit *unit = module->haskell;
    if (words_contain(unit->tree->config.exclude, library->text)) {
        return;
    }
    if (!wanted || module->source_kind == SOURCE_FRAGMENT) {
        mention_faults(attempt, module);
    }
    if (module->source_kind == SOURCE_FRAGMENT) {
        return;
    }
    module->program = true;
    module->spare = module->spare || !wanted;
    module->incidental = unit->main ? unit->group->kind == COMPONENT_TEST : module->incidental;
    module->header_name = name_of(attempt->names, "Main");
    module->name = library;
    const Module *holder = find_holder(attempt, library);
    if (module->spare) {
        add_spare(attempt, module);
    } else if (!holder) {
        add(attempt, module, NULL);
    } else if (!is_same_file(module_unit(holder)->file, unit->file)) {
        diag_warning(&attempt->diags, module_span(attempt, unit, 0, 0),
                     "left out, since this program would be the Coq library `%s`, as %s is", library->text,
                     module_unit(holder)->file->path);
    }
}

/* The short names that several of the programs have. */
static Set find_shared_names(Attempt *attempt, Modules programs) {
    Set seen = {0};
    Set shared = {0};
    EACH (program, programs) {
        const Unit *unit = (*program)->haskell;
        const char *text = library_name_short(attempt->arena, unit->tree, unit->file);
        if (text && (*program)->source_kind != SOURCE_FRAGMENT &&
            !set_add(attempt->arena, &seen, name_of(attempt->names, text))) {
            set_add(attempt->arena, &shared, name_of(attempt->names, text));
        }
    }
    return shared;
}

static void add_programs(Attempt *attempt, Modules programs) {
    bool alone = true;
    for (uint32_t i = 0; programs.count && alone && i < attempt->modules.count; i++) {
        const Module *module = attempt->modules.items[i];
        alone = !module->haskell || module->haskell->tree != attempt->project.own || module->spare;
    }
    const Set shared = find_shared_names(attempt, programs);
    EACH (program, programs) {
        add_program(attempt, *program, name_program(attempt, (*program)->haskell, &shared),
                    alone || attempt->project.own->config.programs == PROGRAMS_ALL);
    }
}

/* Marks the base modules that the project's imports reach. */
static Set reach_into_base(Attempt *attempt) {
    Modules base = {0};
    Modules reached = {0};
    EACH (module, attempt->modules) {
        if ((*module)->haskell && find_in_base(attempt, (*module)->name) == *module) {
            vec_push(attempt->arena, &base, *module);
        } else if ((*module)->haskell && (*module)->origin != ORIGIN_BASE) {
            vec_push(attempt->arena, &reached, *module);
        }
    }
    scan_all(attempt, base);
    Set seen = {0};
    for (uint32_t i = 0; i < reached.count; i++) {
        Module *module = reached.items[i];
        if (module->haskell && !module->scanned) {
            scan_all(attempt, VEC_OF(attempt->arena, Modules, module));
        }
        EACH (import, module->scan.imports) {
            Module *imported = modules_find(attempt, module, name_of(attempt->names, import->module));
            if (imported && imported->origin == ORIGIN_BASE && set_add(attempt->arena, &seen, imported)) {
                vec_push(attempt->arena, &reached, imported);
            }
        }
    }
    return seen;
}

/* A project's module may take a base module's name, unless the base library needs its own. */
static void check_shadowing(Attempt *attempt) {
    Modules shadows = {0};
    EACH (module, attempt->modules) {
        if ((*module)->origin != ORIGIN_BASE && find_in_base(attempt, (*module)->name)) {
            vec_push(attempt->arena, &shadows, *module);
        }
    }
    Set needed = shadows.count ? reach_into_base(attempt) : (Set){0};
    EACH (module, shadows) {
        if (set_has(&needed, map_get(&attempt->catalog.base.by_name, (*module)->name))) {
            diag_error(
                &(*module)->diags, module_span(attempt, module_unit(*module), 0, 0),
                "the base library needs its own `%s`, and Coq cannot load two libraries of one name; rename "
                "this module, or list it under `exclude` in " CONFIG_FILE,
                (*module)->name->text);
            (*module)->broken = true;
        }
    }
}

static Module *find_target(Attempt *attempt, const char *name) {
    Module *module =
        modules_find(attempt, &(Module){.origin = ORIGIN_PROJECT}, name_of(attempt->names, name));
    const char *real = module ? NULL : path_real(attempt->arena, name);
    const char *path = real ? path_within(real, attempt->project.root) : NULL;
    EACH (each, attempt->modules) {
        if (path && (strcmp(module_unit(*each)->file->path, path) == 0 ||
                     ((*each)->coq && strcmp((*each)->coq->file->path, path) == 0))) {
            return *each;
        }
    }
    return module;
}

static bool choose_targets(Attempt *attempt) {
    EACH (name, attempt->request->modules) {
        Module *module = find_target(attempt, *name);
        if (!module) {
            diag_error(&attempt->diags, (Span){0}, "there is no module `%s`; `hs2coq graph` lists them",
                       *name);
            return false;
        }
        vec_push(attempt->arena, &attempt->targets, module);
    }
    EACH (module, attempt->modules) {
        if (!attempt->request->modules.count && module_is_member(attempt, *module)) {
            vec_push(attempt->arena, &attempt->targets, *module);
        }
    }
    return true;
}

bool gather_modules(Attempt *attempt) {
    Modules candidates[ORIGIN_BASE + 1] = {0};
    Modules named_by_header = {0};
    EACH (unit, attempt->project.units) {
        Module *module = new_module(attempt, *unit);
        vec_push(attempt->arena, &candidates[module->origin], module);
        if (module->haskell && module->origin != ORIGIN_BASE) {
            vec_push(attempt->arena, &named_by_header, module);
        }
    }
    scan_all(attempt, named_by_header);
    EACH (module, candidates[ORIGIN_BASE]) {
        claim_name(attempt, *module);
    }
    Modules named = {0};
    Modules haskell = {0};
    Modules programs = {0};
    for (Origin origin = ORIGIN_PROJECT; origin <= ORIGIN_PACKAGE; origin++) {
        EACH (each, candidates[origin]) {
            Module *module = *each;
            Place place = module->haskell ? take_header(attempt, module) : PLACE_MODULE;
            if (place != PLACE_NONE) {
                vec_push(attempt->arena, place == PLACE_PROGRAM ? &programs : &named, module);
            }
            if (place == PLACE_MODULE && module->haskell) {
                vec_push(attempt->arena, &haskell, module);
            }
        }
    }
    homes_separate(attempt, haskell, programs);
    Modules spares = {0};
    EACH (each, named) {
        Module *module = *each;
        if (module->spare) {
            vec_push(attempt->arena, &spares, module);
        } else if (module->origin != ORIGIN_PACKAGE || !find_in_base(attempt, module->name)) {
            claim_name(attempt, module);
        }
    }
    EACH (module, spares) {
        add_spare(attempt, *module);
    }
    mention_strays(attempt, spares);
    add_programs(attempt, programs);
    libraries_fit(attempt);
    check_shadowing(attempt);
    return choose_targets(attempt);
}
