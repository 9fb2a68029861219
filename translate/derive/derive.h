/* derive.h: turns `deriving` into instances, as if they had been written. */
#pragma once

#include "translate/entities/world.h"

/* Runs between infer_declarations and infer_values. Puts a resolved DECL_INSTANCE for each request in front
 * of the module's declarations, with its entity's type set and added to the world. An instance that cannot be
 * derived has a `problem` and no methods. False after reporting errors. */
bool derive_instances(World *world, Module *module);
