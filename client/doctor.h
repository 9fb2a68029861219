/* doctor.h: `hs2coq doctor`, which tries each part of the set-up and says how to mend it. */
#pragma once

#include "client/command.h"

Status run_doctor(Invocation *invocation);
