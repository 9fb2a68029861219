/* record.h: the fields of entities and exports as bytes. Private to this folder.
 *
 * One description serves both directions, so that the reader and the writer cannot drift apart. */
#pragma once

#include "translate/entities/interface.h"

/* Either `out` and `writer` are set, or `in` and `reader`. */
typedef struct {
    World *world;
    Buffer *out;
    TypeWriter *writer;
    Decoder *in;
    TypeReader *reader;
} Transfer;

Transfer transfer_to(World *world, Arena *scratch, Buffer *out);
Transfer transfer_from(World *world, Decoder *in);

/* All but its kind, module and name. */
void transfer_details(const Transfer *transfer, Entity *entity);
void transfer_exports(const Transfer *transfer, Exports *exports);
void transfer_names(const Transfer *transfer, Names *names);
