/* companions.h: instances that a shipped library keeps apart from their type or class.
 *
 * A module such as Control.Monad.Trans.Except is both public and the home of its type, so it cannot import a
 * module of instances for that type. Instead, whatever imports it gets the instances of its companion too.
 * Coq then checks them only for a program that uses one. A companion is missing if the project replaces a
 * module that it needs. */
#pragma once

#include "support/name.h"

/* The companion that comes with an import of `imported` in `importer`, or NULL. */
Name companion_module_name(NameTable *names, Name importer, Name imported);
