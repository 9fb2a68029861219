/* plugins.h: where Coq finds the plugin that `Declare ML Module` names.
 *
 * A name is a findlib package, a file without its `.cmxs`, or `file:package`. */
#pragma once

#include "daemon/project/project.h"

typedef struct PluginPath PluginPath;

/* `library` is what `coqc -where` says, or NULL. `folders` are those of -I, and `standard` is the load path
 * that Coq starts with. The result is good for one epoch of the disk. */
PluginPath *plugin_path_open(Arena *arena, Disk *disk, const char *library, Strings folders,
                             Mappings standard);

typedef struct {
    bool found, coqs_own;
    Files files;      /* All that Coq may load for it. */
    Strings requires; /* Packages that it loads first. */
} Plugin;

Plugin plugin_find(PluginPath *path, const char *name);
