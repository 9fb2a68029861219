/* coerce.h: `coerce`, spelled out from its two types by wrapping and unwrapping newtypes. */
#pragma once

#include "translate/lower/lowerer.h"

Term *coerce_term(Lowerer *lowerer, Term *term, Type *from, Type *to, Span span);
Term *coerce_function(Lowerer *lowerer, Type *from, Type *to, Span span);
