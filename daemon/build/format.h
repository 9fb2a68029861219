/* format.h: the version that starts each record which the engine stores.
 *
 * A record starts with the bytes 80 00 and its version. Those of version 1 have neither: they start with a
 * number, and no number is written as 80 00. A record of a version that we do not know is a miss. So a change
 * to any record's layout raises FORMAT_VERSION, and that record's decoder goes on reading the earlier ones.
 */
#pragma once

#include "support/codec.h"

enum { FORMAT_VERSION = 2 };

void format_begin(Buffer *out);
/* Stands after the version. It has failed if the record is empty, or of a later version than ours. */
Decoder format_open(Bytes record);
