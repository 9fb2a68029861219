/* remote.h: a cache on a server that speaks Bazel's HTTP protocol.
 *
 * An entry is one bundle under /cas, and under /ac an ActionResult that points to it. It names no file of
 * ours, so it cannot choose where it is written. After one failure, or a few seconds lost to a slow server,
 * the rest of the build goes on without it. Threads may share a Remote. */
#pragma once

#include "support/digest.h"

typedef struct Remote Remote;

typedef struct {
    Bytes record, content;
} RemoteEntry;

/* Makes no connection yet. */
Remote *remote_open(const char *url);
/* No transfer may be running. */
void remote_close(Remote *remote);
const char *remote_url(const Remote *remote);

/* Gives a server that failed a while ago another chance. */
void remote_begin_build(Remote *remote);
bool remote_is_usable(Remote *remote);
/* Ends running transfers soon, and refuses new ones. */
void remote_cancel(Remote *remote);

bool remote_get(Remote *remote, Digest key, Arena *arena, RemoteEntry *out);
bool remote_put(Remote *remote, Digest key, RemoteEntry entry);
/* Asks for an entry that does not exist, to see whether the server answers. */
bool remote_probe(Remote *remote);

/* For an entry that arrived whole and is not what was asked for. */
void remote_note_damage(Remote *remote);
/* Describes the first failure since the last call, without credentials; or returns NULL. */
const char *remote_take_trouble(Remote *remote, Arena *arena);
