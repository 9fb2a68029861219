/* housekeeping.h: the commands that need a project's settings, but no build. */
#pragma once

#include "client/command.h"

Status run_coqflags(Invocation *invocation);
Status run_init(Invocation *invocation);
Status run_clean(Invocation *invocation);
Status run_cache(Invocation *invocation);

/* Such as `1.5 MB`. */
const char *format_size(Arena *arena, int64_t bytes);
