/* interface.h: what importers may know of a module, as bytes. */
#pragma once

#include "translate/entities/world.h"

/* Call it after lowering, since it includes each entity's CoqFacts. It holds no
 * positions and no private value that a snippet does not mention, so it stays
 * the same when only a body or a comment changes. */
Bytes interface_encode(World *world);

/* For other formats that mention entities and types. A writer numbers the type
 * variables that it meets, and a reader makes a new TypeVar for each number, so
 * sharing survives within one writer's output. */
typedef struct TypeWriter TypeWriter;
typedef struct TypeReader TypeReader;

TypeWriter *type_writer_new(Arena *arena, Buffer *out);
void write_type_var(TypeWriter *writer, TypeVar *var);
/* NULL is allowed. */
void write_type(TypeWriter *writer, Type *type);
/* By module and name; not a local. */
void write_entity(TypeWriter *writer, const Entity *entity);

/* Each distinct name is spelled out once. It may be NULL. */
void write_name(TypeWriter *writer, Name name);
void write_key(TypeWriter *writer, EntityKey key);

TypeReader *type_reader_new(World *world, Decoder *in);
TypeVar *read_type_var(TypeReader *reader);
Type *read_type(TypeReader *reader);
/* NULL if no interface has it. */
Entity *read_entity(TypeReader *reader);
Name read_name(TypeReader *reader);
EntityKey read_key(TypeReader *reader);
