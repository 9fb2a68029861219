/* scheme.h: opens quantified types, to use them or to check against them. */
#pragma once

#include "translate/types/checker.h"

/* Replaces the leading quantifiers' variables by the `written` type arguments, then by metas, and wants
 * their context. Appends the replacements to `arguments`, if that is not NULL. */
Type *scheme_instantiate(Checker *checker, Span span, Type *type, TypeExprs written, Types *arguments);

/* Enters a scope in which the leading quantifiers' own variables are rigid and their context is given. */
Type *scheme_assume(Checker *checker, Type *type);

bool scheme_is_quantified(Type *type);
