/* type_codec.c: types, variables, entities and names as bytes. Whatever repeats is written as the number
 * that it got the first time, so shared subtrees stay shared. */
#include "support/numbering.h"
#include "translate/entities/interface.h"

/* A tag that is followed by the thing itself, or the number of an earlier one counted from TAG_EARLIER. */
enum { TAG_NULL, TAG_NEW, TAG_EARLIER };

struct TypeWriter {
    Buffer *out;
    Numbering numbering;
    uint32_t names, vars, types; /* Each sort of thing has numbers of its own. */
};

struct TypeReader {
    World *world;
    Decoder *in;
    Names names;
    TypeVars vars;
    Types types;
};

TypeWriter *type_writer_new(Arena *arena, Buffer *out) {
    return NEW(arena, TypeWriter, .out = out, .numbering.arena = arena);
}

/* True if the thing must follow. */
static bool write_tag(TypeWriter *writer, const void *thing) {
    const uint32_t *number = numbering_find(&writer->numbering, thing);
    if (number) {
        encode_number(writer->out, TAG_EARLIER + *number);
        return false;
    }
    encode_number(writer->out, thing ? TAG_NEW : TAG_NULL);
    return thing != NULL;
}

void write_name(TypeWriter *writer, Name name) {
    if (write_tag(writer, name)) {
        encode_bytes(writer->out, (Bytes){name->text, name->length});
        numbering_add(&writer->numbering, name, writer->names++);
    }
}

void write_key(TypeWriter *writer, EntityKey key) {
    write_name(writer, key.name);
    if (key.name) {
        write_name(writer, key.module);
        encode_number(writer->out, key.space);
        encode_number(writer->out, key.missing);
    }
}

void write_entity(TypeWriter *writer, const Entity *entity) {
    write_key(writer, entity ? entity_key(entity) : (EntityKey){0});
}

void write_type_var(TypeWriter *writer, TypeVar *var) {
    if (write_tag(writer, var)) {
        numbering_add(&writer->numbering, var, writer->vars++);
        write_name(writer, var->name);
        encode_number(writer->out, var->inferred);
        write_type(writer, var->kind);
    }
}

static void write_types(TypeWriter *writer, Types types) {
    encode_number(writer->out, types.count);
    EACH (type, types) {
        write_type(writer, *type);
    }
}

void write_type(TypeWriter *writer, Type *type) {
    type = type ? type_resolve(type) : NULL;
    if (!write_tag(writer, type)) {
        return;
    }
    encode_number(writer->out, type->kind);
    switch (type->kind) {
    case TYPE_VAR:
        write_type_var(writer, type->as.var);
        break;
    case TYPE_CON:
        write_entity(writer, type->as.con);
        break;
    case TYPE_APP:
        write_type(writer, type->as.app.function);
        write_type(writer, type->as.app.argument);
        break;
    case TYPE_SYNONYM:
        write_entity(writer, type->as.synonym.entity);
        write_types(writer, type->as.synonym.arguments);
        write_type(writer, type->as.synonym.expansion);
        break;
    case TYPE_FORALL:
        encode_number(writer->out, type->as.forall.vars.count);
        EACH (var, type->as.forall.vars) {
            write_type_var(writer, *var);
        }
        write_types(writer, type->as.forall.context);
        write_type(writer, type->as.forall.body);
        break;
    case TYPE_META:
        break;
    case TYPE_UNKNOWN:
        encode_string(writer->out, type->as.unknown);
        break;
    }
    numbering_add(&writer->numbering, type, writer->types++);
}

TypeReader *type_reader_new(World *world, Decoder *in) {
    return NEW(world->arena, TypeReader, .world = world, .in = in);
}

Name read_name(TypeReader *reader) {
    uint32_t tag = decode_below(reader->in, TAG_EARLIER + reader->names.count);
    if (tag != TAG_NEW) {
        return tag == TAG_NULL ? NULL : reader->names.items[tag - TAG_EARLIER];
    }
    Name name = name_intern(reader->world->names, decode_bytes(reader->in));
    vec_push(reader->world->arena, &reader->names, name);
    return name;
}

EntityKey read_key(TypeReader *reader) {
    EntityKey key = {.name = read_name(reader)};
    if (key.name) {
        key.module = read_name(reader);
        key.space = (Namespace)decode_below(reader->in, NAMESPACE_COUNT);
        key.missing = decode_number(reader->in) != 0;
    }
    return key;
}

Entity *read_entity(TypeReader *reader) {
    EntityKey key = read_key(reader);
    if (!key.name) {
        return NULL;
    }
    return key.missing ? world_entity(reader->world, key)
                       : world_find(reader->world, key.module, key.space, key.name);
}

TypeVar *read_type_var(TypeReader *reader) {
    World *world = reader->world;
    uint32_t tag = decode_below(reader->in, TAG_EARLIER + reader->vars.count);
    if (tag >= TAG_EARLIER) {
        return reader->vars.items[tag - TAG_EARLIER];
    }
    Name name = read_name(reader);
    TypeVar *var = type_var_new(world->arena, name ? name : name_of(world->names, "t"), NULL);
    vec_push(world->arena, &reader->vars, var);
    var->inferred = decode_number(reader->in) != 0;
    var->kind = read_type(reader);
    return var;
}

static Type *unreadable(const TypeReader *reader) {
    return type_unknown(reader->world->arena, "a type that could not be determined");
}

static Type *read_present_type(TypeReader *reader) {
    Type *type = read_type(reader);
    return type ? type : unreadable(reader);
}

static Types read_types(TypeReader *reader) {
    Types types = {0};
    for (uint32_t count = decode_count(reader->in); count > 0; count--) {
        vec_push(reader->world->arena, &types, read_present_type(reader));
    }
    return types;
}

static Type *read_forall(TypeReader *reader) {
    TypeVars vars = {0};
    for (uint32_t count = decode_count(reader->in); count > 0; count--) {
        vec_push(reader->world->arena, &vars, read_type_var(reader));
    }
    Types context = read_types(reader);
    return type_forall(reader->world->arena, vars, context, read_present_type(reader));
}

/* The entities met here may not be filled in yet, so nothing may look inside them. */
static Type *read_new_type(TypeReader *reader) {
    Arena *arena = reader->world->arena;
    switch ((TypeKind)decode_below(reader->in, TYPE_UNKNOWN + 1)) {
    case TYPE_VAR:
        return read_type_var(reader)->type;
    case TYPE_CON: {
        EntityKey key = read_key(reader);
        return key.name ? type_con(arena, world_entity(reader->world, key)) : unreadable(reader);
    }
    case TYPE_APP: {
        Type *function = read_present_type(reader);
        Type *argument = read_present_type(reader);
        return type_app(arena, function, argument);
    }
    case TYPE_SYNONYM: {
        Entity *entity = read_entity(reader);
        Types arguments = read_types(reader);
        Type *expansion = read_present_type(reader);
        return entity ? NEW(arena, Type, .kind = TYPE_SYNONYM, .as.synonym = {entity, arguments, expansion})
                      : expansion;
    }
    case TYPE_FORALL:
        return read_forall(reader);
    case TYPE_META:
        return unreadable(reader);
    case TYPE_UNKNOWN: {
        const char *why = decode_string(reader->in);
        return why ? type_unknown(arena, why) : unreadable(reader);
    }
    }
    UNREACHABLE();
}

Type *read_type(TypeReader *reader) {
    uint32_t tag = decode_below(reader->in, TAG_EARLIER + reader->types.count);
    if (tag != TAG_NEW) {
        if (reader->in->failed) {
            return unreadable(reader);
        }
        return tag == TAG_NULL ? NULL : reader->types.items[tag - TAG_EARLIER];
    }
    Type *type = read_new_type(reader);
    vec_push(reader->world->arena, &reader->types, type);
    return type;
}
