/* A Haskell type within Gallina stands in angle brackets, and so do the type arguments after a name. Once
 * they are known, its dictionaries follow in braces, with `!` on whatever the model says must be written. */
#include "translate/dump.h"

#include "translate/elaborate/elaborate.h"
#include "translate/haskell/show.h"

typedef struct {
    Annotator annotator;
    Arena *arena;
    MAP(const Site *) sites; /* By name. */
} TypeAnnotator;

static const char *annotate_type(Annotator *annotator, Type *type) {
    Arena *arena = ((TypeAnnotator *)annotator)->arena;
    return arena_format(arena, "<%s>", type_show(arena, type));
}

static bool is_written(const Site *site, const Type *type) {
    EACH (written, site->written) {
        if (*written == type) {
            return true;
        }
    }
    return site->annotated;
}

static const char *annotate_arguments(Annotator *annotator, const Term *name) {
    const TypeAnnotator *self = (TypeAnnotator *)annotator;
    const Site *site = map_get(&self->sites, name);
    Buffer text = {.arena = self->arena};
    EACH (type, name->as.name.type_arguments) {
        buffer_format(&text, "%s%s%s", text.size ? ", " : "<", site && is_written(site, *type) ? "!" : "",
                      type_show(text.arena, *type));
    }
    buffer_add_text(&text, text.size ? ">" : "");
    for (uint32_t i = 0; site && i < site->dictionaries.count; i++) {
        buffer_add_text(&text, site->dictionaries.items[i]->written ? "{!" : "{");
        dictionary_show(&text, site->dictionaries.items[i]);
        buffer_add_char(&text, '}');
    }
    return buffer_text(&text);
}

static const char *annotate_variable(Annotator *annotator, const TypeVar *var) {
    (void)annotator;
    return var->name->text;
}

void dump_definition(Buffer *out, Program *program, const Definition *definition) {
    if (!definition->sentence || definition->hidden) {
        return;
    }
    TypeAnnotator annotator = {{annotate_type, annotate_arguments, annotate_variable},
                               .arena = arena_open_scratch()};
    for (uint32_t i = 0; program->elaboration && i < program->elaboration->sites.count; i++) {
        const Site *site = &program->elaboration->sites.items[i];
        map_put(annotator.arena, &annotator.sites, site->head, site);
    }
    sentence_show(out, program->names, program->module, definition->sentence, &annotator.annotator);
    buffer_add_text(out, "\n\n");
    arena_close(annotator.arena);
}

static void dump_syntax(Buffer *out, Program *program) {
    show_module(out, program->syntax, "\n");
    buffer_add_text(out, "\n\n");
    EACH (entity, program->world->defined) {
        const CoqName name = (*entity)->coq.name;
        if ((*entity)->type) {
            buffer_format(out, "%s :: %s%s%s\n", (*entity)->name->text,
                          type_show(out->arena, (*entity)->type), name.base ? " -- " : "",
                          name.base ? coq_name_text(out->arena, name) : "");
        }
    }
}

void dump_module(Buffer *out, Program *program) {
    if (program->syntax) {
        dump_syntax(out, program);
    } else if (program->output->coq.size) {
        buffer_add(out, program->output->coq.data, program->output->coq.size);
    } else {
        EACH (definition, program->definitions) {
            dump_definition(out, program, *definition);
        }
    }
}
