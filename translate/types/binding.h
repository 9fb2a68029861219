/* binding.h: the bindings of a block, in the order of their dependencies. */
#pragma once

#include "translate/types/checker.h"

void binding_check_block(Checker *checker, Block *block);
/* The same for the module's values, each as a unit of its own. `extra` are signatures from declarations. */
void binding_check_top_level(Checker *checker, Block *block, Decls extra);
