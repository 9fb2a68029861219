#include "translate/totality/contract.h"

#include "support/words.h"
#include "translate/totality/numbers.h"

#include <string.h>

Type *instance_subject(Program *program, const Entity *instance) {
    const Type *head = type_expand(program_scheme(program, instance)->body);
    return head->kind == TYPE_APP ? head->as.app.argument : NULL;
}

/* The kind of the instance's type itself, if the instance is a standard one. */
static NumberKind standard_kind(Program *program, const Entity *instance) {
    Type *type =
        instance->in_base || instance->as.instance.derived ? instance_subject(program, instance) : NULL;
    return type ? number_type(type).kind : NUMBER_NONE;
}

static void add_conditions(Arena *arena, const Entity *entity, bool of_width, Body *body) {
    EACH (fact, entity->facts) {
        if (fact->kind == FACT_FAILS_UNLESS) {
            vec_push(arena, &body->safe_if, fact->text->text);
        } else if (fact->kind == FACT_EXACT_IF && of_width) {
            vec_push(arena, &body->exact_if, fact->text->text);
        }
    }
}

void contract_conditions(Program *program, Arena *arena, const Entity *entity, Body *body) {
    const Entity *method = entity->kind == ENTITY_INSTANCE_METHOD ? entity->as.instance_method.method : NULL;
    const NumberKind kind =
        method && method->facts.count ? standard_kind(program, entity->parent) : NUMBER_NONE;
    if (kind != NUMBER_NONE) {
        add_conditions(arena, method, kind == NUMBER_MACHINE, body);
    }
    add_conditions(arena, entity, true, body);
}

bool instance_is_primitive(Program *program, const Entity *instance) {
    Type *type = instance->in_base ? instance_subject(program, instance) : NULL;
    const NumberKind kind =
        type && entity_fact(type_head(type), FACT_NUMBER) ? number_type(type).kind : NUMBER_NONE;
    return kind != NUMBER_NONE && kind != NUMBER_TEXT;
}

bool contract_is_whole(Program *program, const Entity *entity, const Body *body) {
    return body->safe_if.count || entity_fact(entity, FACT_TOTAL) ||
           (entity->kind == ENTITY_INSTANCE_METHOD && instance_is_primitive(program, entity->parent));
}

/* Each word is `#n` for that argument of the caller, `nonzero`, or `_`. */
static Estimate *read_arguments(Arena *arena, Strings words) {
    Estimate *estimates = NEW_ARRAY(arena, Estimate, ESTIMATE_COUNT);
    for (uint32_t i = 0; i < ESTIMATE_COUNT; i++) {
        const char *word = i + 1 < words.count ? words.items[i + 1] : "_";
        estimates[i] = ESTIMATE_OF(RANGE_ALL);
        estimates[i].parameter = (uint8_t)(word[0] == '#' ? word[1] - '0' : 0);
        estimates[i].range.without = strcmp(word, "nonzero") == 0 ? WITHOUT_ZERO : 0;
    }
    return estimates;
}

static void add_selection(Premises *givens, Arena *arena, const char *name, SummaryCall call, Body *body) {
    premises_close(givens);
    EACH (given, givens->closure) {
        const Entity *class = type_head(given->constraint);
        for (uint32_t i = 0; class && class->kind == ENTITY_CLASS && i < class->as.class.methods.count; i++) {
            const Entity *method = class->as.class.methods.items[i];
            if (name_is(method->name, name)) {
                call.name = coq_name_text(arena, method->coq.name);
                call.dictionaries = VEC_OF(arena, DictionaryForms, given->dictionary);
                vec_push(arena, &body->calls, call);
            }
        }
    }
}

void contract_calls(Premises *givens, Arena *arena, const Entity *entity, Body *body) {
    EACH (fact, entity->facts) {
        if (fact->kind != FACT_CALLS && fact->kind != FACT_FAILS_AS) {
            continue;
        }
        const Strings words = words_split_at(arena, fact->text->text, ' ');
        if (fact->kind == FACT_FAILS_AS) {
            add_selection(givens, arena, words.items[0],
                          (SummaryCall){.estimates = read_arguments(arena, words)}, body);
            continue;
        }
        EACH (word, words) {
            add_selection(givens, arena, *word, (SummaryCall){.vouched = true}, body);
        }
    }
}

bool contract_heeds_arguments(Program *program, const Entity *callee, const Entity *instance) {
    if (!entity_fact(callee, FACT_FAILS_UNLESS) && !entity_fact(callee, FACT_EXACT_IF) &&
        !entity_fact(callee, FACT_HANDS_ON)) {
        return false;
    }
    if (!instance || callee->coq.plain || !instance_is_primitive(program, instance)) {
        return true;
    }
    Body body = {0};
    bool hands_on = false;
    EACH (lifted, instance->as.instance.methods) {
        if ((*lifted)->as.instance_method.method == callee) {
            contract_conditions(program, program->scratch, *lifted, &body);
            hands_on = entity_fact(*lifted, FACT_FAILS_AS) != NULL;
        }
    }
    return hands_on || body.safe_if.count || body.exact_if.count;
}
