/* default_instance.h: `Default__T`, which shows that a data type has a value, so that it can be the result of
 * a partial function. */
#pragma once

#include "translate/program/program.h"

/* For each of these types, recursive together, that we can build a value of. */
void default_instances_lower(Program *program, Entities group);
