/* queries.h: the commands that go through the engine or the daemon. */
#pragma once

#include "client/command.h"

Status run_build(Invocation *invocation);
Status run_stale(Invocation *invocation);
Status run_why(Invocation *invocation);
Status run_graph(Invocation *invocation);
Status run_audit(Invocation *invocation);
Status run_theorems(Invocation *invocation);
Status run_status(Invocation *invocation);
Status run_stop(Invocation *invocation);
