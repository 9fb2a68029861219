/* data.h: the types of constructors and fields. */
#pragma once

#include "translate/types/checker.h"

/* The context, the fields and the result, as far as they are written. */
TypeExprs data_constructor_parts(Arena *arena, const ConstructorDecl *constructor);
/* `entity` already has its parameters. */
void data_define(Checker *checker, const DataDecl *data, Entity *entity);

typedef struct {
    TypeVars vars;
    Types context, fields;
    Type *result;
} ConstructorType;

/* False if the entity is no constructor of a data type that we understand. */
bool data_constructor_type(Arena *arena, const Entity *constructor, ConstructorType *shape);
