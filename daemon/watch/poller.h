/* poller.h: a look, once a second, at the files that send no events: Coq and its libraries, links, git's
 * settings, and whatever lies where inotify is blind.
 *
 * A Disk knows only what its last epoch used, and a narrow request uses little. So the poller keeps the files
 * of the daemon's own build, and tells of a change to one even if a later epoch has taken it in. */
#pragma once

#include "daemon/project/disk.h"

typedef struct Poller Poller;

Poller *poller_open(void);
void poller_close(Poller *poller);

/* Readable while a look is due. */
int poller_descriptor(const Poller *poller);
bool poller_is_due(const Poller *poller);
/* Call it after a look. The wait starts then, so that slow looks leave time for work. */
void poller_rest(Poller *poller);

/* Takes the inputs of this epoch that send no events, in place of those that it had. */
void poller_remember(Poller *poller, const Disk *disk);
bool poller_finds_change(const Poller *poller);
