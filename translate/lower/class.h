/* class.h: classes, as dictionary records in continuation-passing style.
 *
 * Coq's termination checker unfolds functions but does not look into a record that is matched on. With the
 * class a function that hands the record to a continuation, recursion can pass through methods. */
#pragma once

#include "translate/program/program.h"

/* `cycle` holds the types and classes that it is recursive with, itself included; or nothing. */
void class_lower(Program *program, Entity *class, const Set *cycle);

/* Those that the dictionary has a field for, in the order of the fields. */
Entities class_fields(Program *program, const Entity *class);
CoqName class_field_name(Program *program, const Entity *method);

/* `fun _ k__ => k__ record` */
Term *class_dictionary(Program *program, Term *record);

/* Appends the types and classes that `type` mentions. */
void class_mentioned_entities(Arena *arena, Type *type, Entities *out);
