/* json.h: outcomes as JSON, each printed as one object on one line. docs/commands.md lists the fields. */
#pragma once

#include "daemon/build/request.h"

void json_print_build(const Outcome *outcome);
void json_print_stale(const Outcome *outcome);
void json_print_graph(const Outcome *outcome);
void json_print_audit(const Outcome *outcome);
void json_print_theorems(const Outcome *outcome);
