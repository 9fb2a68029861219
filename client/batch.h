/* batch.h: the modules of one `hs2coq translate`, each translated in memory when it is first needed.
 *
 * An import is sought among the named files, then in the base library, then as an interface file or a source
 * (the source first if imports are to be written too). Use it on a thread with the translator's stack. */
#pragma once

#include "daemon/project/flags.h"
#include "daemon/project/project.h"

typedef struct Batch Batch;

typedef struct {
    const char *name;
    Translation translation;
    Strings interface_files; /* Those that it read. */
} Translated;
typedef VEC(const Translated *) Translations;

/* NULL, with messages in `diags`, if a file that the flags name cannot be read. */
Batch *batch_open(Arena *arena, Disk *disk, const TranslateFlags *flags, Diags *diags);
/* Checks the syntax of each file. */
void batch_parse(Batch *batch, Strings files);
/* What is to be written, in dependency order, leaving out what failed. */
Translations batch_translate(Batch *batch, Strings files);
/* What `--dump-after` gave for the named files. */
Bytes batch_dumps(const Batch *batch);

/* The contents of the module's `.h2ci` file. */
Bytes batch_interface_file(Arena *arena, const Translated *translated);
