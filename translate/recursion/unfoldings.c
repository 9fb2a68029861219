/* An analysis. The format is a count, then the name and source form of each definition, then the Outcome of
 * each. The final form follows the outcome, unless it is the source form.
 *
 * Invariants:
 * - A source form is encoded before any instance is untied, and a final form once every group is resolved.
 * - Only a body that an importer could need is offered: that of an overloaded or higher-order function,
 *   or of any in a library that we ship, whose abstract types can be opened in no other way.
 * - An axiom has no body in either form, and damaged bytes read as none. Having none is always safe. */
#include "translate/recursion/unfoldings.h"

#include "translate/entities/instance.h"
#include "translate/recursion/transform.h"

typedef struct {
    const char *name;
    Bytes bytes[FORM_COUNT];
    Unfolding decoded[FORM_COUNT];
    bool is_decoded[FORM_COUNT];
} Entry;

typedef struct {
    Definition *definition;
    size_t end, size; /* Of its source form in `part`. */
} Offer;

/* What became of an offer. */
typedef enum { OUTCOME_UNCHANGED, OUTCOME_CHANGED, OUTCOME_AXIOM, OUTCOME_COUNT } Outcome;

struct Unfoldings {
    Program *program;
    VEC(Offer) offers;
    Buffer part;
    Set read_modules;
    MAP(Entry *) entries; /* By module and name. */
};

Function *definition_function(const Definition *definition) {
    const Sentence *sentence = definition->sentence;
    if (!sentence || definition->from_edit || sentence->functions.count != 1 ||
        (sentence->kind != SENTENCE_DEFINITION && sentence->kind != SENTENCE_LET)) {
        return NULL;
    }
    return sentence->functions.items[0].body ? &sentence->functions.items[0] : NULL;
}

static bool is_higher_order(Arena *arena, const Entity *entity) {
    Type *from = NULL;
    Type *type = entity->type ? type_scheme(arena, entity->type).body : NULL;
    while (type && type_is_function(type, &from, &type)) {
        if (type_is_function(type_scheme(arena, from).body, NULL, NULL)) {
            return true;
        }
    }
    return false;
}

bool entity_is_in_library(World *world, const Entity *entity) {
    return entity->in_base && entity->module &&
           (entity->module == world->module ? world->in_library : world_is_library(world, entity->module));
}

bool entity_offers_final_form(World *world, Arena *arena, const Entity *entity) {
    return entity_is_in_library(world, entity) || is_higher_order(arena, entity);
}

static Unfolding unfold_own(Arena *arena, const Definition *definition, Form form) {
    const Function *function = definition ? definition_function(definition) : NULL;
    const Entity *entity = function ? definition->entity : NULL;
    if (!entity || !entity->type || (form == FORM_SOURCE && entity->coq.custom)) {
        return (Unfolding){0};
    }
    const Scheme scheme = type_scheme(arena, entity->type);
    return (Unfolding){scheme.vars, scheme.body, term_without_generics(arena, function->body)};
}

/* The result lasts until `scratch` is next cleared, as it is here. */
static Bytes encode_own(Arena *scratch, const Definition *definition, Form form) {
    arena_clear(scratch);
    const Unfolding unfolding = unfold_own(scratch, definition, form);
    return unfolding.body ? unfolding_encode(scratch, &unfolding) : (Bytes){0};
}

static bool is_worth_unfolding(World *world, Arena *arena, const Entity *entity) {
    const bool is_function = entity->kind == ENTITY_VALUE || entity->kind == ENTITY_METHOD ||
                             entity->kind == ENTITY_INSTANCE_METHOD || entity->kind == ENTITY_PATTERN;
    return is_function && entity->type &&
           (type_scheme(arena, entity->type).context.count > 0 ||
            entity_offers_final_form(world, arena, entity) || entity_fact(entity, FACT_ENDLESS));
}

Unfoldings *unfoldings_new(Program *program, Arena *arena) {
    Unfoldings *unfoldings = NEW(arena, Unfoldings, .program = program, .part.arena = program->arena);
    EACH (definition, program->definitions) {
        const Entity *entity = (*definition)->entity;
        if (entity && entity->module == program->world->module && definition_function(*definition) &&
            is_worth_unfolding(program->world, arena, entity)) {
            vec_push(arena, &unfoldings->offers, (Offer){.definition = *definition});
        }
    }
    Buffer *out = &unfoldings->part;
    encode_number(out, unfoldings->offers.count);
    EACH (offer, unfoldings->offers) {
        const Bytes source = encode_own(program->scratch, offer->definition, FORM_SOURCE);
        encode_string(out, offer->definition->entity->name->text);
        encode_bytes(out, source);
        offer->end = out->size;
        offer->size = source.size;
    }
    return unfoldings;
}

Bytes unfoldings_encode(Unfoldings *unfoldings) {
    Arena *scratch = unfoldings->program->scratch;
    Buffer *out = &unfoldings->part;
    EACH (offer, unfoldings->offers) {
        const Definition *definition = offer->definition;
        const bool is_axiom = definition->record.standing >= STANDING_AXIOM && !definition->hidden;
        const bool wanted = entity_offers_final_form(unfoldings->program->world, scratch, definition->entity);
        const Bytes final = wanted ? encode_own(scratch, definition, FORM_FINAL) : (Bytes){0};
        const bool same = bytes_equal((Bytes){out->data + offer->end - offer->size, offer->size}, final);
        encode_number(out, is_axiom ? OUTCOME_AXIOM : same ? OUTCOME_UNCHANGED : OUTCOME_CHANGED);
        if (is_axiom || !same) {
            encode_bytes(out, final);
        }
    }
    return buffer_bytes(out);
}

static void read_module(Unfoldings *unfoldings, Name module) {
    Program *program = unfoldings->program;
    Host *host = program->world->host;
    Decoder in = {0};
    if (!set_add(program->arena, &unfoldings->read_modules, module) ||
        host->read_module(host, module->text, PART_UNFOLDINGS, &in.rest) != MODULE_FOUND) {
        return;
    }
    const uint32_t count = decode_count(&in);
    Entry *entries = NEW_ARRAY(program->arena, Entry, count);
    for (Entry *entry = entries; entry < entries + count; entry++) {
        entry->name = decode_string(&in);
        entry->bytes[FORM_SOURCE] = decode_bytes(&in);
    }
    for (Entry *entry = entries; entry < entries + count; entry++) {
        const Outcome outcome = (Outcome)decode_below(&in, OUTCOME_COUNT);
        entry->bytes[FORM_FINAL] =
            outcome == OUTCOME_UNCHANGED ? entry->bytes[FORM_SOURCE] : decode_bytes(&in);
        if (outcome == OUTCOME_AXIOM) {
            entry->bytes[FORM_SOURCE] = (Bytes){0};
        }
        if (entry->name && !in.failed) {
            map_put2(program->arena, &unfoldings->entries, module, name_of(program->names, entry->name),
                     entry);
        }
    }
}

Unfolding unfoldings_find(Unfoldings *unfoldings, Entity *entity, Form form) {
    Program *program = unfoldings->program;
    if (world_owns(program->world, entity->module)) {
        return unfold_own(program->arena, program_find(entity), form);
    }
    if (!entity->module || !is_worth_unfolding(program->world, program->arena, entity)) {
        return (Unfolding){0};
    }
    read_module(unfoldings, entity->module);
    Entry *entry = map_get2(&unfoldings->entries, entity->module, entity->name);
    if (!entry) {
        return (Unfolding){0};
    }
    if (!entry->is_decoded[form]) {
        entry->is_decoded[form] = true;
        entry->decoded[form] = unfolding_decode(program->world, entry->bytes[form]);
    }
    return entry->decoded[form];
}

Callee callee_resolve(World *world, Entity *entity, Types type_arguments) {
    if (entity->kind != ENTITY_METHOD || entity->coq.plain) {
        return (Callee){entity, type_arguments};
    }
    Arena *arena = world->arena;
    const Scheme scheme = type_scheme(arena, entity->type);
    if (scheme.context.count == 0 || scheme.vars.count != type_arguments.count) {
        return (Callee){0};
    }
    Type *constraint = type_substitute(arena, scheme.context.items[0], scheme.vars, type_arguments);
    const Evidence evidence = instance_find(world, constraint);
    if (!evidence.instance) {
        return (Callee){0};
    }
    EACH (lifted, evidence.instance->as.instance.methods) {
        if (!*lifted || (*lifted)->as.instance_method.method != entity) {
            continue;
        }
        /* Both schemes end with the method's own variables. */
        const uint32_t wanted = type_scheme(arena, (*lifted)->type).vars.count;
        const uint32_t own = wanted - evidence.type_arguments.count;
        if (wanted < evidence.type_arguments.count || own > type_arguments.count) {
            break;
        }
        Callee callee = {.entity = *lifted};
        const Types last = VEC_SLICE(type_arguments, type_arguments.count - own, type_arguments.count);
        vec_append(arena, &callee.type_arguments, evidence.type_arguments);
        vec_append(arena, &callee.type_arguments, last);
        return callee;
    }
    return (Callee){0};
}
