/* listing.h: a digest of a folder's entries, for when its stamp cannot tell whether they have changed. */
#pragma once

#include "daemon/project/disk.h"

/* Of the entries as they were last listed. */
Digest listing_digest(const File *folder);
/* Whether the folder has those entries now. */
bool listing_holds(const char *folder, Digest digest);
