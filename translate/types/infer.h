/* infer.h: gradual type inference. It fills every field that ast.h and entity.h
 * leave to it.
 *
 * It records types, not evidence: given the types, instance_find tells which
 * instance a constraint uses. */
#pragma once

#include "translate/entities/world.h"

/* Kinds; the types of constructors, fields, methods and written instances.
 * False after reporting errors. */
bool infer_declarations(World *world, Module *module);

/* Asked about each top-level binding or instance method that does not
 * type-check. */
typedef struct ErrorPolicy ErrorPolicy;
struct ErrorPolicy {
    /* True if edits replace the definition or change names in it, so that its
     * types need not hold. */
    bool (*defers)(ErrorPolicy *policy, Entity *entity);
};

/* All bindings. Afterwards no meta is unsolved. A definite type error is
 * reported, and the result is false; a binding that is merely beyond us gets a
 * `problem`. `policy` may be NULL. */
bool infer_values(World *world, Module *module, ErrorPolicy *policy);

/* The meaning of a type written outside any binding, with its free variables
 * quantified. */
Type *infer_closed_type(World *world, const Module *module, TypeExpr *type);
