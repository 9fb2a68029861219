/* table.h: definitions that are mostly data, which Coq must check in time linear in their size.
 *
 * Coq is quadratic or worse in two things: the depth of a term, and the number of instances that it must
 * find for one definition. So long lists and strings are cut into pieces here, long chains of equations are
 * balanced by chain.h, and a definition marked `table` has its instances written out. */
#pragma once

#include "translate/lower/lowerer.h"

/* Marks the definition if it is a table, and cuts the long lists in its body. */
void table_finish(Lowerer *lowerer, Definition *definition, Term *body);
void table_count_literal(Lowerer *lowerer, const Literal *literal);
