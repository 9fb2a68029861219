#include "daemon/project/marshal.h"

/* From OCaml's caml/intext.h. */
enum {
    CODE_INT8 = 0x0,
    CODE_INT64 = 0x3,
    CODE_SHARED8 = 0x4,
    CODE_SHARED32 = 0x6,
    CODE_BLOCK32 = 0x8,
    CODE_STRING8 = 0x9,
    CODE_STRING32 = 0xA,
    SMALL_STRING = 0x20,
    SMALL_INT = 0x40,
    SMALL_BLOCK = 0x80,
    SMALL_TAG_BITS = 4,
    BLOCK_SIZE_SHIFT = 10,
};

static const OcamlValue any_number = {.kind = OCAML_NUMBER};

Bytes marshal_take(Decoder *in, uint64_t size) {
    if (size > in->rest.size) {
        *in = (Decoder){.rest = {"", 0}, .failed = true};
        return in->rest;
    }
    Bytes taken = {in->rest.data, size};
    in->rest = (Bytes){in->rest.data + size, in->rest.size - size};
    return taken;
}

uint64_t marshal_take_number(Decoder *in, size_t size) {
    Bytes bytes = marshal_take(in, size);
    uint64_t number = 0;
    for (size_t i = 0; i < bytes.size; i++) {
        number = number << 8 | (unsigned char)bytes.data[i];
    }
    return number;
}

typedef struct {
    Arena *arena;
    Decoder in;
    OcamlValues objects;             /* A shared value is told by its distance from the end of these. */
    VEC(const OcamlValue **) places; /* The fields that are yet to be read; the last comes next. */
} Reader;

static const OcamlValue *read_string(Reader *reader, uint64_t size) {
    vec_push(reader->arena, &reader->objects,
             NEW(reader->arena, OcamlValue, .kind = OCAML_STRING, .text = marshal_take(&reader->in, size)));
    return vec_last(reader->objects);
}

static const OcamlValue *read_block(Reader *reader, uint64_t size) {
    /* Each field takes a byte at least, which bounds what damage can make us allocate. */
    reader->in.failed = reader->in.failed || reader->places.count + size > reader->in.rest.size;
    if (!size || reader->in.failed) {
        return &any_number; /* An empty block is not counted among the objects. */
    }
    OcamlValue *block = NEW(reader->arena, OcamlValue, .kind = OCAML_BLOCK, .field_count = (uint32_t)size,
                            .fields = NEW_ARRAY(reader->arena, const OcamlValue *, size));
    vec_push(reader->arena, &reader->objects, block);
    while (size--) {
        vec_push(reader->arena, &reader->places, &block->fields[size]);
    }
    return block;
}

static const OcamlValue *read_item(Reader *reader) {
    Decoder *in = &reader->in;
    uint64_t code = marshal_take_number(in, 1);
    if (code >= SMALL_BLOCK) {
        return read_block(reader, (code - SMALL_BLOCK) >> SMALL_TAG_BITS);
    }
    if (code >= SMALL_STRING) {
        return code >= SMALL_INT ? &any_number : read_string(reader, code - SMALL_STRING);
    }
    if (code == CODE_STRING8 || code == CODE_STRING32) {
        return read_string(reader, marshal_take_number(in, code == CODE_STRING8 ? 1 : sizeof(uint32_t)));
    }
    if (code == CODE_BLOCK32) {
        return read_block(reader, marshal_take_number(in, sizeof(uint32_t)) >> BLOCK_SIZE_SHIFT);
    }
    if (code <= CODE_INT64) {
        marshal_take(in, 1U << (code - CODE_INT8));
    } else if (code <= CODE_SHARED32) {
        uint64_t distance = marshal_take_number(in, 1U << (code - CODE_SHARED8));
        if (distance && distance <= reader->objects.count) {
            return reader->objects.items[reader->objects.count - distance];
        }
    } else {
        in->failed = true;
    }
    return &any_number;
}

OcamlValues marshal_read(Arena *arena, Bytes input) {
    Reader reader = {.arena = arena, .in = {.rest = input}};
    read_item(&reader);
    while (reader.places.count && !reader.in.failed) {
        const OcamlValue **place = reader.places.items[--reader.places.count];
        *place = read_item(&reader);
    }
    return reader.in.failed ? (OcamlValues){0} : reader.objects;
}

const OcamlValue *ocaml_field(const OcamlValue *value, uint32_t index) {
    return value && index < value->field_count ? value->fields[index] : NULL;
}
