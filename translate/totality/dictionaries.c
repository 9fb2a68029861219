#include "translate/totality/dictionaries.h"

#include "translate/entities/instance.h"

/* Undecidable instances and cyclic superclasses can go on for ever, and summaries hold trees. */
enum { MOST_STEPS = 2000, DEEPEST_INSTANCE = 100, LARGEST_CLOSURE = 500 };

typedef struct {
    TypeVars vars;
    Types arguments;
    bool open; /* The result has a variable. */
} Instantiation;

static Type *share(DictionaryTable *table, Type *type, Instantiation *substitution) {
    type = type_expand(type);
    if (type->kind == TYPE_VAR) {
        const int32_t position = type_vars_index(substitution->vars, type->as.var);
        Instantiation inner = {.open = position < 0 || !substitution->arguments.items[position]};
        type =
            inner.open ? type->as.var->type : share(table, substitution->arguments.items[position], &inner);
        substitution->open |= inner.open;
        return type;
    }
    if (type->kind != TYPE_APP) {
        substitution->open |= type->kind != TYPE_CON;
        return type->kind == TYPE_CON ? type_con(table->program->arena, type->as.con) : type;
    }
    Type *function = share(table, type->as.app.function, substitution);
    Type *argument = share(table, type->as.app.argument, substitution);
    Type *application = map_get2(&table->applications, function, argument);
    if (!application) {
        application = type_app(table->arena, function, argument);
        map_put2(table->arena, &table->applications, function, argument, application);
    }
    return application;
}

Type *type_shared(DictionaryTable *table, Type *type) {
    return share(table, type, &(Instantiation){0});
}

Premises *premises_new(DictionaryTable *table, const Premises *outer, Types context) {
    Premises *givens = NEW(table->arena, Premises, .table = table);
    if (outer) {
        vec_join(table->arena, &givens->context, outer->context);
    }
    vec_join(table->arena, &givens->context, context);
    return givens;
}

void premises_close(Premises *givens) {
    DictionaryTable *table = givens->table;
    Arena *arena = table->arena;
    if (givens->closure.count) {
        return;
    }
    for (uint32_t i = 0; i < givens->context.count; i++) {
        vec_push(arena, &givens->closure,
                 (Premise){type_shared(table, givens->context.items[i]),
                           NEW(arena, DictionaryForm, .kind = DICTIONARY_GIVEN, .index = i)});
    }
    for (uint32_t i = 0; i < givens->closure.count && givens->closure.count < LARGEST_CLOSURE; i++) {
        const Premise given = givens->closure.items[i];
        const Types superclasses = constraint_superclasses(arena, given.constraint);
        for (uint32_t j = 0; j < superclasses.count; j++) {
            vec_push(arena, &givens->closure,
                     (Premise){type_shared(table, superclasses.items[j]),
                               NEW(arena, DictionaryForm, .kind = DICTIONARY_SUPERCLASS, .index = j,
                                   .parts = VEC_OF(arena, DictionaryForms, given.dictionary))});
        }
    }
}

const DictionaryForm *dictionary_hidden(void) {
    static const DictionaryForm hidden = {.kind = DICTIONARY_HIDDEN};
    return &hidden;
}

const char *dictionary_name(DictionaryTable *table, const Entity *instance) {
    if (!map_get(&table->names, instance)) {
        map_put(table->arena, &table->names, instance,
                ARENA_JOIN(table->arena, instance->module ? instance->module->text : "", " ",
                           instance->name->text));
    }
    return map_get(&table->names, instance);
}

const Entity *dictionary_instance(const DictionaryTable *table, const DictionaryForm *dictionary) {
    return dictionary->kind == DICTIONARY_INSTANCE ? map_get(&table->instances, dictionary) : NULL;
}

static const DictionaryForm *solve(Premises *givens, Type *constraint, uint32_t depth, uint32_t *steps) {
    DictionaryTable *table = givens->table;
    premises_close(givens);
    EACH (given, givens->closure) {
        if (given->constraint == constraint) {
            return given->dictionary;
        }
    }
    const bool exhausted = depth > DEEPEST_INSTANCE || ++*steps > MOST_STEPS;
    const Evidence evidence = exhausted ? (Evidence){0} : instance_find(table->program->world, constraint);
    if (!evidence.instance) {
        return dictionary_hidden();
    }
    DictionaryForm *dictionary = NEW(table->arena, DictionaryForm, .kind = DICTIONARY_INSTANCE,
                                     .instance = dictionary_name(table, evidence.instance));
    map_put(table->arena, &table->instances, dictionary, evidence.instance);
    EACH (needed, evidence.context) {
        vec_push(table->arena, &dictionary->parts,
                 solve(givens, type_shared(table, *needed), depth + 1, steps));
    }
    return dictionary;
}

const DictionaryForm *dictionary_for(Premises *givens, Type *constraint, TypeVars vars, Types arguments) {
    DictionaryTable *table = givens->table;
    Instantiation substitution = {vars, arguments, false};
    constraint = share(table, constraint, &substitution);
    const Premises *scope = substitution.open ? givens : NULL;
    const DictionaryForm *dictionary = map_get2(&table->found, constraint, scope);
    if (!dictionary) {
        uint32_t steps = 0;
        dictionary = solve(scope ? givens : &(Premises){.table = table}, constraint, 0, &steps);
        map_put2(table->arena, &table->found, constraint, scope, dictionary);
    }
    return dictionary;
}
