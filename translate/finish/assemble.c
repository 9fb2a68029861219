#include "translate/finish/assemble.h"

#include "translate/elaborate/comparison.h"
#include "translate/gallina/term.h"
#include "translate/report/handwritten.h"

typedef MAP(Definition *) Owners;

static void adopt_member(Program *program, Definition *owner, CoqName name, Owners *owners) {
    Definition *member = map_get(&program->by_name, name.base);
    if (member == owner) {
        return;
    }
    vec_push(program->arena, &owner->paragraph.defines, name);
    if (member && !member->sentence) {
        map_put(program->arena, owners, member, owner);
        vec_append(program->arena, &owner->operators, member->operators);
        if (owner->record.name) {
            vec_push(program->arena, &member->record.uses, owner->record.name);
        }
    }
}

/* A mutual block is one sentence, which speaks for all its members. */
static Owners find_owners(Program *program) {
    Owners owners = {0};
    EACH (each, program->definitions) {
        const Sentence *sentence = (*each)->hidden ? NULL : (*each)->sentence;
        for (uint32_t i = 0; sentence && i < sentence->functions.count; i++) {
            adopt_member(program, *each, sentence->functions.items[i].name, &owners);
        }
        for (uint32_t i = 0; sentence && i < sentence->inductives.count; i++) {
            adopt_member(program, *each, sentence->inductives.items[i].name, &owners);
        }
    }
    return owners;
}

static void promote(Program *program, Definition *definition) {
    if (!definition || definition->among_types) {
        return;
    }
    definition->among_types = true;
    Strings names = {0};
    vec_append(program->arena, &names, definition->record.uses);
    vec_append(program->arena, &names, definition->record.instances);
    EACH (text, names) {
        CoqName name = coq_name_parse(program->names, *text);
        if (name.module == program->module) {
            promote(program, map_get(&program->by_name, name.base));
        }
    }
}

void assemble_paragraph(Program *program, Definition *definition) {
    if (!definition->sentence || definition->hidden || program->silent) {
        return;
    }
    Arena *arena = program->arena;
    Paragraph *paragraph = &definition->paragraph;
    const Sentences rest = paragraph->sentences;
    paragraph->sentences = (Sentences){0};
    if (definition->universe) {
        vec_push(arena, &paragraph->sentences,
                 program_text(program, "Universe %s.", definition->universe->text));
    }
    if (definition->unchecked) {
        vec_push(arena, &paragraph->sentences, program_text(program, "Unset Universe Checking."));
    }
    vec_push(arena, &paragraph->sentences, definition->sentence);
    if (definition->unchecked) {
        vec_push(arena, &paragraph->sentences, program_text(program, "Set Universe Checking."));
    }
    vec_append(arena, &paragraph->sentences, rest);
    paragraph_mentions(arena, paragraph);
}

static void apply_orders(Program *program, Paragraph *paragraph, CoqName name) {
    EditList orders = edits_find_all(program->edits, EDIT_ORDER, name, name);
    EACH (order, orders) {
        vec_push(program->arena, &paragraph->after, (*order)->target);
    }
}

static void complete_paragraph(Program *program, Definition *definition, CoqFile *file) {
    Arena *arena = program->arena;
    Paragraph *paragraph = &definition->paragraph;
    EACH (name, definition->operators) {
        paragraph_add_notations(arena, paragraph, *name);
        if (coq_is_operator(name->base)) {
            vec_push(arena, &file->operators, *name);
        }
    }
    EACH (name, paragraph->defines) {
        apply_orders(program, paragraph, (CoqName){program->module, name->base});
        apply_orders(program, paragraph, (CoqName){NULL, name->base});
    }
    vec_push(arena, definition->among_types ? &file->types : &file->values, paragraph);
}

static Names modules_named_by(Program *program, EditKind kind) {
    Names modules = {0};
    EditList edits = edits_of_kind(program->edits, kind);
    EACH (edit, edits) {
        (*edit)->used = true;
        vec_push(program->arena, &modules, (*edit)->name.base);
    }
    return modules;
}

static void note_lines(Program *program, const Owners *owners) {
    EACH (each, program->definitions) {
        const Definition *owner = map_get(owners, *each);
        const Paragraph *paragraph = owner ? &owner->paragraph : &(*each)->paragraph;
        (*each)->record.coq_first = paragraph->first_line;
        (*each)->record.coq_last = paragraph->last_line;
    }
}

void assemble_report(Program *program) {
    Arena *scratch = arena_open_scratch();
    Records records = {arena_reserve(scratch, program->definitions.count * sizeof(Record)), 0,
                       program->definitions.count};
    EACH (each, program->definitions) {
        Record record = (*each)->record;
        if (program->input->handwritten && !program->input->in_base) {
            record = (Record){.name = record.name,
                              .haskell = record.haskell,
                              .role = record.role,
                              .line = record.line,
                              .column = record.column,
                              .standing = STANDING_SKIPPED,
                              .reason = "hand-written Coq stands for it",
                              .asked = true};
        }
        if (record.name) {
            vec_push(scratch, &records, record);
        }
    }
    if (!program->input->in_base) {
        handwritten_scan(program->arena, program->module->text, program->preamble, &records);
        handwritten_scan(program->arena, program->module->text, program->midamble, &records);
    }
    Buffer out = {.arena = program->arena};
    report_encode(&out, records);
    program->output->report = buffer_bytes(&out);
    arena_close(scratch);
}

static void warn_of_unused_edits(Program *program) {
    if (!edits_any_unused(program->edits)) {
        return;
    }
    CoqNames known = {0};
    EACH (entity, program->world->defined) {
        vec_push(program->arena, &known, (*entity)->coq.name);
    }
    EACH (definition, program->definitions) {
        if ((*definition)->from_edit || (*definition)->record.standing >= STANDING_AXIOM) {
            edits_exempt(program->edits, (*definition)->name);
        }
    }
    edits_warn_unused(program->edits, program->module, known);
}

static Bytes print_file(Program *program, CoqFile *file) {
    const TranslateInput *input = program->input;
    if (input->exports.path && (input->in_base || file->imported_modules.count)) {
        file->exports = export_lists_read(program->arena, program->names, input->exports.text);
    }
    const Bytes coq = file_print(program->arena, program->names, file);
    return input->exports.path && input->in_base
               ? export_lists_apply(program->arena, program->names, &file->exports, program->module, coq)
               : coq;
}

void assemble_file(Program *program) {
    Translation *out = program->output;
    Arena *arena = program->arena;
    Owners owners = find_owners(program);
    CoqFile file = {.module = program->module,
                    .preamble = program->preamble,
                    .midamble = program->midamble,
                    .manual_notation =
                        edits_find_module(program->edits, EDIT_MANUAL_NOTATION, program->module) != NULL,
                    .skipped_modules = modules_named_by(program, EDIT_SKIP_MODULE),
                    .imported_modules = modules_named_by(program, EDIT_IMPORT_MODULE),
                    .loaders = program->loaders};
    EACH (each, program->definitions) {
        if (edits_find(program->edits, EDIT_PROMOTE, (*each)->name, (*each)->name)) {
            promote(program, *each);
        }
    }
    EACH (each, program->definitions) {
        if ((*each)->sentence && !(*each)->hidden && !program->silent) {
            complete_paragraph(program, *each, &file);
        }
    }
    if (!program->silent) {
        file.types = paragraphs_order(arena, program->module, file.types);
        file.values = paragraphs_order(arena, program->module, file.values);
        out->coq = print_file(program, &file);
        if (program->input->compare) {
            comparison_print(program, &file);
        }
        warn_of_unused_edits(program);
    }
    out->coq_module = program->unwritten ? NULL : program->module->text;
    note_lines(program, &owners);
}
