/* classic.h: since GHC 9.10 most of base is defined under `GHC.Internal.`, and we keep the older names. */
#pragma once

#include "support/name.h"

/* `Data.Maybe` for `GHC.Internal.Data.Maybe`, and so on. NULL for a module that is not under that prefix. */
Name classic_module_name(NameTable *names, Name module);
