#include "translate/totality/numbers.h"

#include "translate/entities/instance.h"
#include "translate/gallina/term.h"

#include <string.h>

/* A newtype may be recursive. */
enum { MOST_LAYERS = 32 };

typedef struct {
    const char *word;
    uint32_t arity;
} OperationForm;

#define OPERATION_FORM(id, word, arity) {word, arity},
static const OperationForm FORMS[] = {{"", 0}, OPERATIONS(OPERATION_FORM)};

Operation operation_of(const Term *term) {
    const Term *head = term->kind == TERM_APP ? term->as.app.head : term;
    const uint32_t count = term->kind == TERM_APP ? term->as.app.arguments.count : 0;
    if (head->kind != TERM_GLOBAL || !head->as.name.entity) {
        return count == 2 && term_is_global(head, NULL, "andb") ? OPERATION_AND : OPERATION_NONE;
    }
    const Fact *fact = entity_fact(head->as.name.entity, FACT_COMPUTES);
    for (size_t i = 1; fact && i < COUNT_OF(FORMS); i++) {
        if (FORMS[i].arity == count && name_is(fact->text, FORMS[i].word)) {
            return (Operation)i;
        }
    }
    return OPERATION_NONE;
}

Range range_of_fact(const char *text) {
    Range range = RANGE_ALL;
    if (*text != '*') {
        range.low = bound_read(&text);
    }
    text += strcspn(text, " ");
    text += strspn(text, " ");
    if (*text && *text != '*') {
        range.high = bound_read(&text);
    }
    return range;
}

/* NULL unless it is a newtype that the library says nothing of. */
static Type *unwrap(Arena *arena, Type *type) {
    const Entity *head = type_head(type);
    if (!head || head->kind != ENTITY_DATA || !head->as.data.is_newtype ||
        head->as.data.constructors.count != 1 || entity_fact(head, FACT_NUMBER)) {
        return NULL;
    }
    const Scheme scheme = type_scheme(arena, head->as.data.constructors.items[0]->type);
    Type *inside = NULL;
    Type *result = NULL;
    Types arguments = {0};
    if (!type_is_function(scheme.body, &inside, &result) ||
        !type_match(arena, result, type, scheme.vars, &arguments)) {
        return NULL;
    }
    return type_substitute(arena, inside, scheme.vars, arguments);
}

Type *type_representation(Arena *arena, Type *type) {
    Type *inside = type;
    for (uint32_t i = 0; inside && i < MOST_LAYERS; i++) {
        type = inside;
        inside = unwrap(arena, type);
    }
    return type_expand(type);
}

static NumberType stated_number(const char *text) {
    static const char *const kinds[] = {
        [NUMBER_NONE] = "none",         [NUMBER_EXACT] = "exact",       [NUMBER_MACHINE] = "machine",
        [NUMBER_WRAPPING] = "wrapping", [NUMBER_FRACTION] = "fraction", [NUMBER_ROUNDED] = "rounded",
        [NUMBER_TEXT] = "text"};
    for (size_t kind = 0; kind < COUNT_OF(kinds); kind++) {
        if (text_starts_with(text, kinds[kind])) {
            text += strlen(kinds[kind]);
            return (NumberType){(NumberKind)kind, *text ? range_of_fact(text + 1) : RANGE_ALL};
        }
    }
    return NO_NUMBER;
}

NumberType number_type(Type *type) {
    const Entity *head = type_head(type);
    const Fact *fact = entity_fact(head, FACT_NUMBER);
    if (fact) {
        return stated_number(fact->text->text);
    }
    if (!head || head->kind != ENTITY_DATA || !head->as.data.constructors.count) {
        return NO_NUMBER;
    }
    EACH (constructor, head->as.data.constructors) {
        if ((*constructor)->as.constructor.arity) {
            return NO_NUMBER;
        }
    }
    return (NumberType){NUMBER_EXACT, range_between(0, head->as.data.constructors.count - 1)};
}

bool instance_is_standard(World *world, Entity *class, Type *type) {
    Arena *arena = world->arena;
    for (uint32_t i = 0; type && i < MOST_LAYERS; i++, type = unwrap(arena, type)) {
        const Entity *instance = instance_find(world, type_app(arena, type_con(arena, class), type)).instance;
        if (instance && !instance->in_base && !instance->as.instance.derived) {
            return false;
        }
    }
    return true;
}

Type *argument_type(Program *program, const Term *name, uint32_t position) {
    if (!name->as.name.entity) {
        return NULL;
    }
    const Scheme *scheme = program_scheme(program, name->as.name.entity);
    Type *type = scheme->body;
    Type *argument = NULL;
    for (uint32_t i = 0; i <= position; i++) {
        if (!type_is_function(type, &argument, &type)) {
            return NULL;
        }
    }
    return scheme->vars.count == name->as.name.type_arguments.count
               ? type_substitute(program->arena, argument, scheme->vars, name->as.name.type_arguments)
               : NULL;
}
