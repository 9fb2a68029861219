/* unit_inputs.h: which files and settings the translation of a unit is given. The engine and `hs2coq
 * translate` both go by this, so they translate a module alike. */
#pragma once

#include "daemon/project/project.h"

typedef struct {
    File *file;
    const char *path; /* As the translator is told. */
} Input;

typedef struct {
    VEC(Input) edits;
    Input source, base_edits, exports, preamble, midamble; /* `file` is NULL where there is none. */
    TranslateInput settings;                               /* Without any file. */
    Name header_name, library; /* Both NULL, unless its path decides which Coq library the module becomes. */
} Inputs;

/* `name` is the module's. With `handwritten`, only its interface is wanted. */
Inputs unit_inputs(Arena *arena, Disk *disk, const Project *project, const Unit *unit, Name name,
                   bool handwritten);

/* These two report a failure. A file that has vanished tears the disk's view instead. */
bool input_read(Arena *arena, Disk *disk, Input input, Diags *diags, InputFile *out);
bool inputs_read(Arena *arena, Disk *disk, const Inputs *inputs, Diags *diags, TranslateInput *out);

/* Where an `#include` of `name` in the file `from` is sought, in turn from 0; NULL after the last. */
const char *include_candidate(Arena *arena, Strings folders, const char *from, const char *name,
                              uint32_t turn);
