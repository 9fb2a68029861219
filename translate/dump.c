/* A Haskell type within Gallina stands in angle brackets, and so do the type arguments after a name. */
#include "translate/dump.h"

#include "translate/haskell/show.h"

typedef struct {
    Annotator annotator;
    Arena *arena;
} TypeAnnotator;

static const char *annotate_type(Annotator *annotator, Type *type) {
    Arena *arena = ((TypeAnnotator *)annotator)->arena;
    return arena_format(arena, "<%s>", type_show(arena, type));
}

static const char *annotate_arguments(Annotator *annotator, const Term *name) {
    Buffer text = {.arena = ((TypeAnnotator *)annotator)->arena};
    EACH (type, name->as.name.type_arguments) {
        buffer_format(&text, "%s%s", text.size ? ", " : "<", type_show(text.arena, *type));
    }
    buffer_add_text(&text, text.size ? ">" : "");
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
    TypeAnnotator annotator = {{annotate_type, annotate_arguments, annotate_variable}, arena_open_scratch()};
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
