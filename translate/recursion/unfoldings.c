/* An analysis. The format is a count, then per definition its name and the bytes of each form. The final
 * form is left out where it is the source form.
 *
 * Invariants:
 * - A source form is encoded before any instance is untied, and a final form once every group is resolved.
 * - Only a body that an importer could need is offered: that of an overloaded or higher-order function.
 * - An axiom has no body in either form, and damaged bytes read as none. Having none is always safe. */
#include "translate/recursion/unfoldings.h"

#include "translate/entities/instance.h"
#include "translate/recursion/transform.h"

typedef struct {
    Bytes bytes[FORM_COUNT];
    Unfolding decoded[FORM_COUNT];
    bool is_decoded[FORM_COUNT];
} Entry;

typedef struct {
    Definition *definition;
    Bytes source;
} Offer;

struct Unfoldings {
    Program *program;
    Arena *arena;
    VEC(Offer) offers;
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

bool entity_is_higher_order(Arena *arena, const Entity *entity) {
    Type *from = NULL;
    Type *type = entity->type ? type_scheme(arena, entity->type).body : NULL;
    while (type && type_is_function(type, &from, &type)) {
        if (type_is_function(type_scheme(arena, from).body, NULL, NULL)) {
            return true;
        }
    }
    return false;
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

static Bytes encode_own(const Unfoldings *unfoldings, const Definition *definition, Form form) {
    const Unfolding unfolding = unfold_own(unfoldings->arena, definition, form);
    return unfolding.body ? unfolding_encode(unfoldings->arena, &unfolding) : (Bytes){0};
}

static bool is_worth_unfolding(Arena *arena, const Entity *entity) {
    const bool is_function = entity->kind == ENTITY_VALUE || entity->kind == ENTITY_METHOD ||
                             entity->kind == ENTITY_INSTANCE_METHOD || entity->kind == ENTITY_PATTERN;
    return is_function && entity->type &&
           (type_scheme(arena, entity->type).context.count > 0 || entity_is_higher_order(arena, entity) ||
            entity_fact(entity, FACT_ENDLESS));
}

Unfoldings *unfoldings_new(Program *program, Arena *arena) {
    Unfoldings *unfoldings = NEW(arena, Unfoldings, .program = program, .arena = arena);
    EACH (definition, program->definitions) {
        const Entity *entity = (*definition)->entity;
        if (entity && entity->module == program->world->module && definition_function(*definition) &&
            is_worth_unfolding(arena, entity)) {
            vec_push(arena, &unfoldings->offers,
                     (Offer){*definition, encode_own(unfoldings, *definition, FORM_SOURCE)});
        }
    }
    return unfoldings;
}

Bytes unfoldings_encode(Unfoldings *unfoldings) {
    Program *program = unfoldings->program;
    Buffer out = {.arena = unfoldings->arena};
    encode_number(&out, unfoldings->offers.count);
    EACH (offer, unfoldings->offers) {
        const Definition *definition = offer->definition;
        const bool is_axiom = definition->record.standing >= STANDING_AXIOM && !definition->hidden;
        const Bytes source = is_axiom ? (Bytes){0} : offer->source;
        const bool wanted = entity_is_higher_order(unfoldings->arena, definition->entity);
        const Bytes final = wanted ? encode_own(unfoldings, definition, FORM_FINAL) : (Bytes){0};
        const bool same = bytes_equal(source, final);
        encode_string(&out, definition->entity->name->text);
        encode_bytes(&out, source);
        encode_number(&out, same);
        if (!same) {
            encode_bytes(&out, final);
        }
    }
    return bytes_copy(program->arena, buffer_bytes(&out));
}

static void read_module(Unfoldings *unfoldings, Name module) {
    Program *program = unfoldings->program;
    Host *host = program->world->host;
    Decoder in = {0};
    if (!set_add(program->arena, &unfoldings->read_modules, module) ||
        host->read_module(host, module->text, PART_UNFOLDINGS, &in.rest) != MODULE_FOUND) {
        return;
    }
    for (uint32_t count = decode_count(&in); count > 0; count--) {
        const char *name = decode_string(&in);
        Entry *entry = NEW_ARRAY(program->arena, Entry, 1);
        entry->bytes[FORM_SOURCE] = decode_bytes(&in);
        entry->bytes[FORM_FINAL] = decode_number(&in) ? entry->bytes[FORM_SOURCE] : decode_bytes(&in);
        if (name && !in.failed) {
            map_put2(program->arena, &unfoldings->entries, module, name_of(program->names, name), entry);
        }
    }
}

Unfolding unfoldings_find(Unfoldings *unfoldings, Entity *entity, Form form) {
    Program *program = unfoldings->program;
    if (world_owns(program->world, entity->module)) {
        return unfold_own(program->arena, program_find(entity), form);
    }
    if (!entity->module || !is_worth_unfolding(program->arena, entity)) {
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
