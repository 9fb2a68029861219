#include "translate/elaborate/model.h"

#include "translate/elaborate/model_parts.h"
#include "translate/program/erasure.h"
#include "translate/program/signature.h"

static Model *model_of(Program *program) {
    if (!program->model) {
        program->model = NEW(program->arena, Model, .program = program);
    }
    return program->model;
}

const bool *model_visible_variables(Model *model, const Entity *entity) {
    Program *program = model->program;
    bool *visible = map_get(&model->visible, entity);
    if (visible) {
        return visible;
    }
    const Scheme *scheme = program_scheme(program, entity);
    const TypeVars free = erasure_kept_vars(program->world, program->scratch, scheme->body);
    visible = NEW_ARRAY(program->arena, bool, scheme->vars.count);
    for (uint32_t i = 0; i < scheme->vars.count; i++) {
        visible[i] = type_vars_index(free, scheme->vars.items[i]) >= 0;
    }
    map_put(program->arena, &model->visible, entity, visible);
    return visible;
}

static void write_whole(Dictionary *dictionary) {
    dictionary->written = true;
    EACH (inner, dictionary->context) {
        write_whole(*inner);
    }
}

/* We do not model Coq's search under a quantifier, or through a quantified given. */
static bool involves_quantifier(const Dictionary *dictionary) {
    bool involves = dictionary->binders.count ||
                    (dictionary->given && type_expand(dictionary->given->constraint)->kind == TYPE_FORALL);
    EACH (inner, dictionary->context) {
        involves = involves || involves_quantifier(*inner);
    }
    return involves;
}

/* Coq's search takes time in the square of the number of dictionaries that one definition leaves to it. */
static void spare_search(Arena *arena, Site *site) {
    EACH (dictionary, site->dictionaries) {
        write_whole(*dictionary);
    }
    if (site->kind == SITE_NAME && site->regular && site->dictionaries.count) {
        vec_append(arena, &site->written, site->head->as.name.type_arguments);
    }
}

/* A class is a definition that ignores its superclasses, so Coq can unify two uses of it without unifying
 * those, and then searches for them. */
static void decide_superclasses(Model *model, Arena *arena, Dictionary *dictionary) {
    const Entity *class = type_head(dictionary->constraint);
    if (!dictionary->written || !class || class->coq.plain) {
        return;
    }
    EACH (inner, dictionary->context) {
        decide_superclasses(model, arena, *inner);
    }
    Types classes = {0};
    signature_dictionaries_in(model->program, arena, dictionary->constraint, &classes);
    classes.count -= classes.count > 0;
    dictionary->superclasses =
        dictionaries_find(model->program, arena, dictionary->scope, classes, (TypeVars){0}, (Types){0});
    EACH (superclass, dictionary->superclasses) {
        (*superclass)->implied = true;
        model_decide_dictionary(model, arena, *superclass);
        decide_superclasses(model, arena, *superclass);
    }
}

/* A superclass that is written with a context stands twice: for itself, and in the type of its subclass. */
static bool repeats_superclass(const Dictionary *dictionary) {
    bool repeats = false;
    EACH (superclass, dictionary->superclasses) {
        repeats |= (*superclass)->written && (*superclass)->context.count;
    }
    return repeats;
}

/* Coq compares the two. If they have holes, it may unfold them in exponential time. */
static void close_holes(Model *model, Arena *arena, Dictionary *dictionary) {
    dictionary->written = true;
    dictionary->implied = false;
    dictionary->typed = true;
    decide_superclasses(model, arena, dictionary);
    EACH (inner, dictionary->context) {
        close_holes(model, arena, *inner);
    }
    EACH (superclass, dictionary->superclasses) {
        close_holes(model, arena, *superclass);
    }
}

void model_decide_dictionaries(Program *program, Elaboration *elaboration) {
    EACH (site, elaboration->sites) {
        EACH (dictionary, site->dictionaries) {
            model_decide_dictionary(model_of(program), program->scratch, *dictionary);
            decide_superclasses(model_of(program), program->scratch, *dictionary);
            if (repeats_superclass(*dictionary)) {
                close_holes(model_of(program), program->scratch, *dictionary);
            }
        }
    }
}

void model_decide(Program *program, Definition *definition) {
    Elaboration *elaboration = program->elaboration;
    if (!elaboration || !elaboration->sites.count) {
        return;
    }
    model_decide_types(model_of(program), program->scratch, elaboration);
    if (definition->retyped) {
        return; /* The instances at Haskell's types are not the ones that are meant. */
    }
    model_decide_dictionaries(program, elaboration);
    for (uint32_t i = 0; i < elaboration->sites.count; i++) {
        bool quantified = false;
        EACH (dictionary, elaboration->sites.items[i].dictionaries) {
            quantified |= involves_quantifier(*dictionary);
        }
        if (definition->table || quantified) {
            spare_search(program->scratch, &elaboration->sites.items[i]);
        }
    }
}

bool model_lacks_type(Program *program, Definition *definition) {
    Arena *arena = arena_open_scratch();
    const bool known = model_decide_types(model_of(program), arena,
                                          elaborate_sentence(program, arena, definition->sentence));
    arena_close(arena);
    return !known;
}
