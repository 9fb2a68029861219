/* haskell_fuzz.h: what the fuzzers of the Haskell parser and of CPP share. */
#pragma once

#include "translate/haskell/parse.h"
#include "translate/haskell/show.h"

#include <string.h>

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size);

/* The one header, `self.h`, is the input itself. */
typedef struct {
    Host host;
    Bytes input;
} FuzzHost;

static inline bool fuzz_read_include(Host *host, const char *from, const char *name, InputFile *out) {
    (void)from;
    *out = (InputFile){name, ((FuzzHost *)host)->input};
    return strcmp(name, "self.h") == 0;
}

static inline void fuzz_require(bool holds, const char *what) {
    if (!holds) {
        support_abort(__FILE__, __LINE__, what);
    }
}

static inline void fuzz_check_module(const ParseContext *context, const Module *module) {
    show_module(&(Buffer){.arena = context->arena}, module, "; ");
    EACH (binding, module->values.bindings) {
        parse_snippet(context, context->arena, (*binding)->excerpt, module->extensions, (*binding)->span);
    }
}

/* `extensions` are applied before the input's own pragmas. */
static inline void fuzz_parse(const char *path, Bytes input, Strings extensions) {
    Arena *arena = arena_open();
    Diags diags = {.arena = arena};
    FuzzHost host = {{.read_include = fuzz_read_include}, input};
    const ParseContext context = {
        .arena = arena, .tree = arena, .names = name_table_new(arena), .diags = &diags, .host = &host.host};
    const LanguageOptions language = {.extensions = extensions};
    const Module *module = parse_module(&context, (InputFile){path, input}, &language);
    fuzz_require(diags.error_count == !module, "a failure has exactly one error");
    if (module) {
        fuzz_check_module(&context, module);
        const Module *header = parse_header(&context, (InputFile){path, input}, &language);
        fuzz_require(header && header->imports.count == module->imports.count,
                     "the header has the module's imports");
    }
    Buffer text = {.arena = arena};
    EACH (diag, diags.list) {
        fuzz_require(diag->line > 0 || diag->severity == SEVERITY_NOTE, "a message has a place");
        diag_render(&text, diag, false);
    }
    arena_close(arena);
}
