/* project_fixture.h: checks a few modules that are given as text, in order, over the real base library. */
#pragma once

#include "tests/unit/infer_fixture.h"

#include <setjmp.h>
#include <string.h>

#include <cmocka.h>

typedef struct {
    Host host;
    Library *library;
    MAP(Bytes *) interfaces;
    uint32_t reads; /* Of its own modules, by the last one checked. */
} Project;

/* A module whose name starts with `Coq` has only a hand-written library. */
static ModuleStatus read_project_module(Host *host, const char *module, ModulePart part, Bytes *out) {
    Project *project = (Project *)host;
    const Bytes *interface = map_get(&project->interfaces, name_of(project->library->names, module));
    if (interface) {
        project->reads++;
        *out = *interface;
        return MODULE_FOUND;
    }
    return text_starts_with(module, "Coq") ? MODULE_COQ_ONLY
                                           : read_base_module(&project->library->host, module, part, out);
}

static Project *project_new(void **state) {
    Library *library = *state;
    return NEW(library->arena, Project, .host = {read_no_include, read_project_module}, .library = library);
}

static Checked *project_add(Project *project, const char *source) {
    Arena *arena = project->library->arena;
    project->reads = 0;
    Checked *checked = check_file(arena, &project->host, (InputFile){"M.hs", bytes_of(source)},
                                  &(LanguageOptions){0}, false, NULL);
    if (checked->ok) {
        Bytes *interface = NEW_ARRAY(arena, Bytes, 1);
        *interface = interface_encode(checked->world);
        map_put(arena, &project->interfaces, name_of(project->library->names, checked->module->name->text),
                interface);
    }
    return checked;
}

/* A line `line:column: severity: text` for each. */
static const char *messages_of(const Checked *checked) {
    Buffer out = {.arena = checked->diags.arena};
    EACH (diag, checked->diags.list) {
        buffer_format(&out, "%u:%u: %s: %s\n", diag->line, diag->column, severity_name(diag->severity),
                      diag->text);
    }
    return buffer_text(&out);
}

static Checked *project_add_clean(Project *project, const char *source) {
    Checked *checked = project_add(project, source);
    assert_string_equal(messages_of(checked), "");
    assert_true(checked->ok);
    return checked;
}

static int open_library(void **state) {
    *state = library_new(arena_open());
    return 0;
}

static int close_library(void **state) {
    arena_close(((Library *)*state)->arena);
    return 0;
}
