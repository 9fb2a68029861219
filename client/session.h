/* session.h: getting a request run, by the project's daemon or else by an engine of our own. */
#pragma once

#include "client/command.h"
#include "daemon/serve/protocol.h"

/* A signal ends the process, once all that it started has ended. */
Outcome session_run(const Invocation *invocation);

typedef enum {
    DAEMON_ABSENT,
    DAEMON_HUNG_UP, /* It ended without a reply, which is how it answers VERB_STOP. */
    DAEMON_REPLIED,
} DaemonAnswer;

DaemonAnswer session_call_daemon(const Invocation *invocation, Verb verb, Reply *out);
