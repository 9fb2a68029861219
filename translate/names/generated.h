/* generated.h: instances that the translator writes itself. */
#pragma once

#include "translate/entities/world.h"

/* A new instance of `class`, named after `description`, such as `Eq Tree`. It has no methods yet. */
Entity *instance_define(World *world, Entity *class, const char *description, Span span);

/* Gives the instance its methods, and returns its resolved declaration. `body` defines any of them, or is
 * NULL; definitions of what the class lacks are dropped. An instance with a `problem` gets no methods. */
Decl *instance_from_snippet(World *world, Arena *scratch, Entity *instance, const Snippet *body);
