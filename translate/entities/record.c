#include "translate/entities/record.h"

Transfer transfer_to(World *world, Arena *scratch, Buffer *out) {
    return (Transfer){.world = world, .out = out, .writer = type_writer_new(scratch, out)};
}

Transfer transfer_from(World *world, Decoder *in) {
    return (Transfer){.world = world, .in = in, .reader = type_reader_new(world, in)};
}

/* Returns the number written or read. */
static uint32_t transfer_below(const Transfer *transfer, uint32_t number, uint32_t limit) {
    if (transfer->in) {
        return decode_below(transfer->in, limit);
    }
    encode_number(transfer->out, number);
    return number;
}

static void transfer_number(const Transfer *transfer, uint32_t *number) {
    *number = transfer_below(transfer, *number, UINT32_MAX);
}

static void transfer_flag(const Transfer *transfer, bool *flag) {
    *flag = transfer_below(transfer, *flag, 2) != 0;
}

static uint32_t transfer_count(const Transfer *transfer, uint32_t count) {
    return transfer->in ? decode_count(transfer->in) : transfer_below(transfer, count, UINT32_MAX);
}

#define TRANSFER_VEC(transfer, vec, transfer_item)                                                           \
    do {                                                                                                     \
        (vec)->count = transfer_count(transfer, (vec)->count);                                               \
        if ((transfer)->in && (vec)->count) {                                                                \
            (vec)->items = NEW_ARRAY((transfer)->world->arena, __typeof__(*(vec)->items), (vec)->count);     \
            (vec)->capacity = (vec)->count;                                                                  \
        }                                                                                                    \
        for (uint32_t index_ = 0; index_ < (vec)->count; index_++) {                                         \
            transfer_item(transfer, &(vec)->items[index_]);                                                  \
        }                                                                                                    \
    } while (0)

static void transfer_text(const Transfer *transfer, const char **text) {
    if (transfer->in) {
        *text = decode_string(transfer->in);
    } else {
        encode_string(transfer->out, *text);
    }
}

static void transfer_optional_name(const Transfer *transfer, Name *name) {
    if (transfer->in) {
        *name = read_name(transfer->reader);
    } else {
        write_name(transfer->writer, *name);
    }
}

static void transfer_name(const Transfer *transfer, Name *name) {
    transfer_optional_name(transfer, name);
    if (!*name) {
        *name = name_of(transfer->world->names, "");
    }
}

void transfer_names(const Transfer *transfer, Names *names) {
    TRANSFER_VEC(transfer, names, transfer_name);
}

static void transfer_key(const Transfer *transfer, EntityKey *key) {
    if (transfer->in) {
        *key = read_key(transfer->reader);
    } else {
        write_key(transfer->writer, *key);
    }
}

static void transfer_entity(const Transfer *transfer, Entity **entity) {
    if (transfer->in) {
        EntityKey key = read_key(transfer->reader);
        *entity = key.name ? world_entity(transfer->world, key) : NULL;
    } else {
        write_entity(transfer->writer, *entity);
    }
}

static void transfer_entities(const Transfer *transfer, Entities *entities) {
    TRANSFER_VEC(transfer, entities, transfer_entity);
}

static void transfer_type(const Transfer *transfer, Type **type) {
    if (transfer->in) {
        *type = read_type(transfer->reader);
    } else {
        write_type(transfer->writer, *type);
    }
}

static void transfer_types(const Transfer *transfer, Types *types) {
    TRANSFER_VEC(transfer, types, transfer_type);
}

static void transfer_var(const Transfer *transfer, TypeVar **var) {
    if (transfer->in) {
        *var = read_type_var(transfer->reader);
    } else {
        write_type_var(transfer->writer, *var);
    }
}

static void transfer_vars(const Transfer *transfer, TypeVars *vars) {
    TRANSFER_VEC(transfer, vars, transfer_var);
}

static void transfer_export(const Transfer *transfer, const Export **item) {
    Export copy = transfer->in ? (Export){0} : **item;
    transfer_name(transfer, &copy.name);
    transfer_key(transfer, &copy.key);
    transfer_key(transfer, &copy.parent);
    transfer_flag(transfer, &copy.is_field);
    transfer_flag(transfer, &copy.no_selector);
    transfer_flag(transfer, &copy.optional);
    if (transfer->in) {
        copy.key.name = copy.key.name ? copy.key.name : copy.name;
        *item = arena_copy(transfer->world->arena, &copy, sizeof copy);
    }
}

static void transfer_open_export(const Transfer *transfer, OpenExport *open) {
    transfer_optional_name(transfer, &open->module);
    transfer_flag(transfer, &open->values_only);
    transfer_flag(transfer, &open->omitted);
}

void transfer_exports(const Transfer *transfer, Exports *exports) {
    TRANSFER_VEC(transfer, &exports->list, transfer_export);
    TRANSFER_VEC(transfer, &exports->open, transfer_open_export);
}

static void transfer_snippet_name(const Transfer *transfer, SnippetName *name) {
    transfer_optional_name(transfer, &name->qualifier);
    transfer_export(transfer, &name->meaning);
}

static void transfer_extensions(const Transfer *transfer, Extensions *extensions) {
    for (size_t i = 0; i < COUNT_OF(extensions->bits); i++) {
        if (transfer->in) {
            extensions->bits[i] = decode_number(transfer->in);
        } else {
            encode_number(transfer->out, extensions->bits[i]);
        }
    }
}

static void transfer_snippet(const Transfer *transfer, Snippet **place) {
    if (!transfer_below(transfer, *place != NULL, 2)) {
        return;
    }
    if (transfer->in) {
        *place = NEW(transfer->world->arena, Snippet, .excerpt.text = decode_bytes(transfer->in));
    } else {
        encode_bytes(transfer->out, (*place)->excerpt.text);
    }
    Snippet *snippet = *place;
    transfer_number(transfer, &snippet->excerpt.column);
    transfer_extensions(transfer, &snippet->extensions);
    TRANSFER_VEC(transfer, &snippet->names, transfer_snippet_name);
}

static void transfer_fundep(const Transfer *transfer, Fundep *fundep) {
    TRANSFER_VEC(transfer, &fundep->from, transfer_number);
    TRANSFER_VEC(transfer, &fundep->to, transfer_number);
}

static void transfer_coq_facts(const Transfer *transfer, CoqFacts *coq) {
    transfer_optional_name(transfer, &coq->name.module);
    transfer_optional_name(transfer, &coq->name.base);
    coq->presence = (CoqPresence)transfer_below(transfer, coq->presence, COQ_UNAVAILABLE + 1);
    if (transfer->in) {
        coq->cause = cause_decode(transfer->in);
    } else {
        cause_encode(transfer->out, coq->cause);
    }
    transfer_flag(transfer, &coq->custom);
    transfer_flag(transfer, &coq->plain);
    transfer_flag(transfer, &coq->coinductive);
    transfer_flag(transfer, &coq->mutual);
    transfer_number(transfer, &coq->index_count);
    transfer_number(transfer, &coq->parameter_mask);
    transfer_flag(transfer, &coq->guessed_kinds);
    transfer_flag(transfer, &coq->defaulted_kinds);
    transfer_flag(transfer, &coq->packs);
    transfer_flag(transfer, &coq->oversized);
    transfer_flag(transfer, &coq->has_default);
    transfer_types(transfer, &coq->defaults);
    transfer_types(transfer, &coq->reaches);
}

static void transfer_fact(const Transfer *transfer, Fact *fact) {
    fact->kind = (FactKind)transfer_below(transfer, fact->kind, FACT_KIND_COUNT);
    for (size_t i = 0; i < COUNT_OF(fact->numbers); i++) {
        transfer_number(transfer, &fact->numbers[i]);
    }
    transfer_optional_name(transfer, &fact->text);
}

static void transfer_class(const Transfer *transfer, Entity *class) {
    transfer_vars(transfer, &class->as.class.parameters);
    transfer_types(transfer, &class->as.class.superclasses);
    transfer_entities(transfer, &class->as.class.methods);
    TRANSFER_VEC(transfer, &class->as.class.fundeps, transfer_fundep);
}

static void transfer_structure(const Transfer *transfer, Entity *entity) {
    switch (entity->kind) {
    case ENTITY_DATA:
        transfer_vars(transfer, &entity->as.data.parameters);
        transfer_entities(transfer, &entity->as.data.constructors);
        transfer_entities(transfer, &entity->as.data.fields);
        transfer_flag(transfer, &entity->as.data.is_newtype);
        break;
    case ENTITY_SYNONYM:
        transfer_vars(transfer, &entity->as.synonym.parameters);
        transfer_type(transfer, &entity->as.synonym.expansion);
        break;
    case ENTITY_CONSTRUCTOR:
        transfer_number(transfer, &entity->as.constructor.arity);
        transfer_entities(transfer, &entity->as.constructor.labels);
        transfer_flag(transfer, &entity->as.constructor.infix);
        transfer_flag(transfer, &entity->as.constructor.gadt_syntax);
        break;
    case ENTITY_CLASS:
        transfer_class(transfer, entity);
        break;
    case ENTITY_METHOD:
        transfer_snippet(transfer, &entity->as.method.default_body);
        transfer_types(transfer, &entity->as.method.default_context);
        transfer_flag(transfer, &entity->as.method.scopes_variables);
        break;
    case ENTITY_PATTERN:
        transfer_number(transfer, &entity->as.pattern.arity);
        transfer_entities(transfer, &entity->as.pattern.labels);
        transfer_names(transfer, &entity->as.pattern.parameters);
        transfer_snippet(transfer, &entity->as.pattern.pattern);
        transfer_flag(transfer, &entity->as.pattern.has_builder);
        break;
    case ENTITY_INSTANCE:
        transfer_entities(transfer, &entity->as.instance.methods);
        entity->as.instance.overlap =
            (Overlap)transfer_below(transfer, entity->as.instance.overlap, OVERLAP_INCOHERENT + 1);
        transfer_flag(transfer, &entity->as.instance.derived);
        transfer_type(transfer, &entity->as.instance.forwards);
        break;
    case ENTITY_INSTANCE_METHOD:
        transfer_entity(transfer, &entity->as.instance_method.method);
        transfer_flag(transfer, &entity->as.instance_method.written);
        transfer_entity(transfer, &entity->as.instance_method.own);
        break;
    case ENTITY_LOCAL:
    case ENTITY_VALUE:
    case ENTITY_FIELD:
    case ENTITY_FAMILY:
    case ENTITY_MISSING_VALUE:
    case ENTITY_MISSING_TYPE:
        break;
    }
}

void transfer_details(const Transfer *transfer, Entity *entity) {
    Fixity *fixity = &entity->fixity;
    transfer_optional_name(transfer, &entity->label);
    fixity->associativity =
        (Associativity)transfer_below(transfer, fixity->associativity, ASSOCIATE_NONE + 1);
    fixity->precedence = (uint8_t)transfer_below(transfer, fixity->precedence, UINT8_MAX);
    transfer_entity(transfer, &entity->parent);
    transfer_text(transfer, &entity->problem);
    transfer_type(transfer, &entity->type);
    transfer_coq_facts(transfer, &entity->coq);
    TRANSFER_VEC(transfer, &entity->facts, transfer_fact);
    transfer_structure(transfer, entity);
}
