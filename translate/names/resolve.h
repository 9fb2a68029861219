/* resolve.h: gives every name its entity, and removes the syntax that only names and fixities can decide.
 *
 * Afterwards there are no OPERATORS or RECORD nodes, and every Ref has an entity, but for type variables,
 * which inference scopes. A pattern synonym in a pattern is replaced by its definition. An instance has a
 * binding for each method that has a default, and each binding's `name.entity` is its instance method. In a
 * class, a default's `name.entity` is the method. */
#pragma once

#include "translate/entities/world.h"

/* Appends the modules that `module` needs without saying so: the Prelude, and the homes of known entities. */
void resolve_implied_imports(Arena *arena, NameTable *names, const Module *module, bool in_base, Names *out);

/* False after reporting errors. */
bool resolve_module(World *world, Module *module);
