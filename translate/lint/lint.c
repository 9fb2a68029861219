#include "translate/lint/lint.h"

#include "translate/elaborate/elaborate.h"
#include "translate/gallina/term.h"
#include "translate/program/presence.h"

static bool is_ground(Type *type) {
    type = type_expand(type);
    if (type->kind == TYPE_APP) {
        return is_ground(type->as.app.function) && is_ground(type->as.app.argument);
    }
    return type->kind == TYPE_VAR || (type->kind == TYPE_CON && !entity_is_missing(type->as.con) &&
                                      type->as.con->kind != ENTITY_FAMILY);
}

/* We do not follow what such a given implies. */
static bool has_opaque_given(const Given *scope) {
    while (scope && scope->class && scope->class->kind == ENTITY_CLASS) {
        scope = scope->outer;
    }
    return scope != NULL;
}

/* An equality has no dictionary. */
static const Dictionary *find_unmet(World *world, Dictionaries dictionaries) {
    EACH (item, dictionaries) {
        const Dictionary *dictionary = *item;
        const Entity *class = type_head(dictionary->constraint);
        if (!dictionary->given && !dictionary->instance && class && class->kind == ENTITY_CLASS &&
            class != world_known(world, KNOWN_EQUALITY) && is_ground(dictionary->constraint) &&
            !has_opaque_given(dictionary->scope)) {
            return dictionary;
        }
        const Dictionary *inner = find_unmet(world, dictionary->context);
        if (inner) {
            return inner;
        }
    }
    return NULL;
}

static Fault lint_evidence(Program *program, Arena *arena, Sentence *sentence) {
    const Elaboration *elaboration = elaborate_sentence(program, arena, sentence);
    EACH (site, elaboration->sites) {
        const Dictionary *unmet = find_unmet(program->world, site->dictionaries);
        if (unmet) {
            return (Fault){arena_format(arena, "nothing provides `%s`", type_show(arena, unmet->constraint)),
                           site->head->span};
        }
    }
    return (Fault){0};
}

static void report(Program *program, const Definition *definition, const char *pass, Fault fault) {
    diag_error(program->diags, fault.span.source ? fault.span : definition->span,
               "internal error: after the pass `%s`, in `%s`: %s", pass, definition->record.haskell,
               fault.text);
    program->stopped = true;
}

void lint_definition(Program *program, Definition *definition, const char *pass, bool typed) {
    if (!definition->sentence || definition->sentence->compact || definition->from_edit) {
        return;
    }
    Arena *arena = arena_open_scratch();
    Fault fault = lint_scopes(arena, definition->sentence);
    typed &=
        !definition->edited && !definition->gap && !(definition->entity && definition->entity->assumption);
    if (!fault.text && typed) {
        fault = lint_types(program, arena, definition->sentence);
    }
    if (!fault.text && typed && elaborate_applies(program, definition)) {
        fault = lint_evidence(program, arena, definition->sentence);
    }
    if (fault.text) {
        report(program, definition, pass, fault);
    }
    arena_close(arena);
}

typedef struct {
    TermVisitor visitor;
    uint64_t hash;
} Fingerprint;

static void mix(Fingerprint *fingerprint, uintptr_t word) {
    fingerprint->hash = (fingerprint->hash ^ word) * 0x100000001B3U + (fingerprint->hash >> 32U);
}

static void mix_term(TermVisitor *visitor, Term *term) {
    Fingerprint *fingerprint = (Fingerprint *)visitor;
    mix(fingerprint, (uintptr_t)term + term->kind);
    if (term_is_name(term)) {
        mix(fingerprint, (uintptr_t)term->as.name.var + term->explicit_form);
        mix(fingerprint, (uintptr_t)term->as.name.name.module);
        mix(fingerprint, (uintptr_t)term->as.name.name.base);
        mix(fingerprint, (uintptr_t)term->as.name.entity);
        EACH (type, term->as.name.type_arguments) {
            mix(fingerprint, (uintptr_t)*type);
        }
    } else if (term->kind == TERM_TYPE) {
        mix(fingerprint, (uintptr_t)term->as.type);
    }
    term_visit_children(visitor, term);
}

uint64_t lint_fingerprint(const Definition *definition) {
    Fingerprint fingerprint = {{mix_term}, (uintptr_t)definition->sentence};
    if (definition->sentence && !definition->sentence->compact) {
        sentence_visit(&fingerprint.visitor, definition->sentence);
    }
    return fingerprint.hash;
}

void lint_report_change(Program *program, const Definition *definition, const char *pass) {
    report(program, definition, pass, (Fault){.text = "an analysis has changed a term"});
}
