/* code.h: the Haskell text of a derived instance. Its names mean the same whatever the module imports: a few
 * from the base library are always there, and any other entity gets an alias. An equation is one line. */
#pragma once

#include "translate/derive/request.h"

typedef struct {
    Request *request;
    Arena *arena;
    Buffer text;
    Snippet *snippet;
    MAP(const char *) aliases;
    uint32_t variable_count;
} Code;

Code code_begin(Request *request);
/* Makes it the request's body. */
void code_end(Code *code);

#define code_add(code, ...) buffer_format(&(code)->text, __VA_ARGS__)
/* For a constructor, a type or a method. */
const char *code_alias(Code *code, const Entity *entity);
const char *code_fresh_variable(Code *code);
/* `(C a1 a2)`, where the prefix is `a`. With a NULL prefix the fields are `_`. */
void code_constructor(Code *code, const Alternative *alternative, const char *prefix);
/* The position of the constructor of `variable`, as an Int. */
void code_tag(Code *code, const char *variable);
/* A string literal. */
void code_string(Code *code, const char *text);
/* A name where it is not infix: an operator is in parentheses. */
const char *prefix_form(Arena *arena, Name name);
bool is_operator(Name name);
