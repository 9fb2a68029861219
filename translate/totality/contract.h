/* contract.h: what the base library's facts say of when a function fails, and of what it calls. */
#pragma once

#include "translate/totality/dictionaries.h"

/* Sets the conditions of `body` to those of a function or method. An instance's method also has those of its
 * class, if the instance is a standard one for a number type. */
void contract_conditions(Program *program, Arena *arena, const Entity *entity, Body *body);
/* Whether its conditions, if it has any, say all that can go wrong in the library when it runs. */
bool contract_is_whole(Program *program, const Entity *entity, const Body *body);
/* Adds the calls that its Coq makes, where it has no Haskell body to show them. */
void contract_calls(Premises *givens, Arena *arena, const Entity *entity, Body *body);

/* Whether it can matter what numbers are passed to `callee`. `instance` is a method's, or NULL. */
bool contract_heeds_arguments(Program *program, const Entity *callee, const Entity *instance);

/* Whether it is the library's instance for one of the library's number types. */
bool instance_is_primitive(Program *program, const Entity *instance);
/* The last argument of an instance's class, or NULL. */
Type *instance_subject(Program *program, const Entity *instance);
