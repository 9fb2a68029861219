#include "translate/merge.h"

#include "support/encoding.h"
#include "support/graph.h"
#include "support/map.h"

#include <string.h>

typedef struct {
    Name name;
    const TranslateInput *input;
    Module *module;
} Part;
typedef VEC(Part) Parts;

/* The modules that `edits` send to `library`, sorted. They need not exist. */
static Names modules_sent_to(const ParseContext *context, Edits *edits, Name library) {
    Names candidates = VEC_OF(context->arena, Names, library);
    EditList renames = edits_of_kind(edits, EDIT_RENAME_MODULE);
    EACH (edit, renames) {
        if (!(*edit)->built_in && (*edit)->target.base == library) {
            vec_push(context->arena, &candidates, (*edit)->name.base);
        }
    }
    Names modules = {0};
    EACH (candidate, candidates) {
        Name module = edits_haskell_module(edits, *candidate);
        if (edits_rename_module(edits, module) == library && !names_contain(modules, module) &&
            !edits_find_module(edits, EDIT_SKIP_MODULE, module)) {
            vec_push(context->arena, &modules, module);
        }
    }
    names_sort(modules);
    return modules;
}

static Parts find_parts(const ParseContext *context, Names names, Part own) {
    Parts parts = {0};
    Host *host = context->host;
    EACH (name, names) {
        TranslateInput *input = NEW_ARRAY(context->arena, TranslateInput, 1);
        if (*name == own.name) {
            vec_push(context->arena, &parts, own);
        } else if (host->read_input && host->read_input(host, (*name)->text, input)) {
            vec_push(context->arena, &parts, (Part){*name, input, NULL});
        }
    }
    return parts;
}

/* Otherwise the parts would each translate a different group. */
static bool check_agreement(const ParseContext *context, Parts parts, const Part *part, Name library) {
    Edits *edits =
        edits_read(context->arena, context->names, context->diags, part->input->edits, (InputFile){0});
    Names known = edits ? modules_sent_to(context, edits, library) : (Names){0};
    EACH (other, parts) {
        if (edits && !names_contain(known, other->name)) {
            diag_error(
                context->diags, part->module->span,
                "`%s` is merged into `%s`, but the edits of `%s` do not say so; put the `rename module` "
                "edits where every module gets them",
                other->name->text, library->text, part->name->text);
            return false;
        }
    }
    return edits != NULL;
}

/* Reads `B.hs-boot` from beside `B.hs`, if it is there. */
static bool parse_boot(const ParseContext *context, const Part *part) {
    const char *path = part->input->source.path;
    const char *slash = strrchr(path, '/');
    InputFile file = {0};
    if (!context->host->read_include(
            context->host, path, arena_format(context->arena, "%s-boot", slash ? slash + 1 : path), &file)) {
        return true;
    }
    part->module->boot = parse_module(context, file, &part->input->language);
    return part->module->boot != NULL;
}

static bool parse_parts(const ParseContext *context, Parts parts, Name library) {
    EACH (part, parts) {
        if (!part->module) {
            part->module = parse_module(context, part->input->source, &part->input->language);
        }
        if (part->module && part->module->name != part->name) {
            diag_error(context->diags, part->module->span, "expected the module `%s`, found `%s`",
                       part->name->text, part->module->name->text);
            return false;
        }
        if (!part->module || !parse_boot(context, part) || !check_agreement(context, parts, part, library)) {
            return false;
        }
    }
    return true;
}

/* Each after those that it imports without {-# SOURCE #-}. Empty after reporting a cycle. */
static Parts order_parts(const ParseContext *context, Parts parts) {
    Arena *arena = context->arena;
    MAP(const Part *) by_name = {0};
    EACH (part, parts) {
        map_put(arena, &by_name, part->name, part);
    }
    Indices *edges = NEW_ARRAY(arena, Indices, parts.count);
    for (uint32_t i = 0; i < parts.count; i++) {
        EACH (import, parts.items[i].module->imports) {
            const Part *imported = import->boot ? NULL : map_get(&by_name, import->module);
            if (imported) {
                vec_push(arena, &edges[i], (uint32_t)(imported - parts.items));
            }
        }
    }
    Parts ordered = {0};
    Components components = graph_components(arena, edges, parts.count);
    EACH (component, components) {
        Part part = parts.items[component->nodes.items[0]];
        if (component->cyclic) {
            diag_error(context->diags, part.module->span,
                       "import cycle: `%s` leads back to itself with no {-# SOURCE #-} import",
                       part.name->text);
            return (Parts){0};
        }
        vec_push(arena, &ordered, part);
    }
    return ordered;
}

/* A file that several parts share counts at its last place, so that the project's edits still yield. */
static InputFiles join_edits(const ParseContext *context, Parts parts) {
    InputFiles reversed = {0};
    Set seen = {0};
    EACH_REVERSED (part, parts) {
        EACH_REVERSED (file, part->input->edits) {
            if (file->path && set_add(context->arena, &seen, name_of(context->names, file->path))) {
                vec_push(context->arena, &reversed, *file);
            }
        }
    }
    InputFiles files = {0};
    EACH_REVERSED (file, reversed) {
        vec_push(context->arena, &files, *file);
    }
    return files;
}

static InputFile join_ambles(const ParseContext *context, Parts parts, bool midambles) {
    Buffer text = {.arena = context->arena};
    const char *path = NULL;
    Set seen = {0};
    EACH (part, parts) {
        InputFile file = midambles ? part->input->midamble : part->input->preamble;
        Source *source = NULL;
        if (file.path && set_add(context->arena, &seen, name_of(context->names, file.path)) &&
            encoding_decode(context->arena, context->diags, file.path, file.text, &source)) {
            path = path ? path : file.path;
            buffer_add(&text, source->text.data, source->text.size);
        }
    }
    return (InputFile){path, buffer_bytes(&text)};
}

bool merge_modules(const ParseContext *context, const TranslateInput *input, Edits *edits, Module *module,
                   Merged *out) {
    *out = (Merged){module, input, false};
    Name library = edits_rename_module(edits, module->name);
    Names names = modules_sent_to(context, edits, library);
    if (input->in_base || input->handwritten || !names_contain(names, module->name)) {
        return true;
    }
    Parts parts = find_parts(context, names, (Part){module->name, input, module});
    if (parts.count < 2) {
        return true;
    }
    Name leader = parts.items[0].name;
    parts = parse_parts(context, parts, library) ? order_parts(context, parts) : (Parts){0};
    Module *whole = NEW(context->arena, Module, .span = module->span, .name = module->name);
    EACH (part, parts) {
        leader = part->name == library ? library : leader;
        vec_push(context->arena, &whole->parts, part->module);
        vec_append(context->arena, &whole->imports, part->module->imports);
        whole->extensions = extensions_unite(whole->extensions, part->module->extensions);
    }
    TranslateInput *joined = arena_copy(context->arena, input, sizeof *input);
    joined->edits = join_edits(context, parts);
    joined->preamble = join_ambles(context, parts, false);
    joined->midamble = join_ambles(context, parts, true);
    *out = (Merged){whole, joined, leader != module->name};
    return parts.count > 0;
}
