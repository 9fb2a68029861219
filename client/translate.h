/* translate.h: `hs2coq translate`, which stands in for hs-to-coq in existing Makefiles. It has no project and
 * runs no coqc. */
#pragma once

#include "client/command.h"

Status run_translate(Invocation *invocation);
