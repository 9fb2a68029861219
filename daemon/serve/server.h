/* server.h: the daemon's loop: rebuilding on changes, and answering callers.
 *
 * One thread does it all. While the engine runs it calls back whenever anything happens, and a change, a
 * query or a signal interrupts the pass. That loses little, since the next adopts what is still of use. */
#pragma once

#include "daemon/build/request.h"
#include "daemon/serve/socket.h"

/* Runs `standing` at once and after every change, until it is told to stop. Ends the listener. The current
 * folder must be `root`. */
Status server_run(const char *root, const Request *standing, Listener *listener);
