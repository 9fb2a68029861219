/* view.h: telling, in another process, that the files of a Disk's epoch are still as it saw them. */
#pragma once

#include "daemon/project/disk.h"

/* False if stamps could not tell, because a file has not settled or a folder's listing is not known. */
bool view_encode(Disk *disk, Buffer *out);
bool view_holds(Bytes view);
