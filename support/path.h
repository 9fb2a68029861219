/* path.h: file names as text. Only `path_real` looks at the disk. */
#pragma once

#include "support/text.h"

/* Without `.`, doubled or final slashes. `..` stays, since a symbolic link may precede it. "" becomes ".". */
const char *path_tidy(Arena *arena, const char *path);
/* Tidy. An absolute `path` ignores `folder`. */
const char *path_join(Arena *arena, const char *folder, const char *path);
/* "." for a bare name. */
const char *path_folder(Arena *arena, const char *path);
const char *path_name(const char *path);
/* The extension with its dot, or "". */
const char *path_extension(const char *path);
const char *path_without_extension(Arena *arena, const char *path);
/* For tidy paths: the rest of `path` if it is `folder` ("") or lies under it, else NULL. */
const char *path_within(const char *path, const char *folder);
/* Absolute and free of links, or NULL with errno set. */
const char *path_real(Arena *arena, const char *path);

/* `A.B` and `.v` make `A/B.v`. */
const char *path_of_module(Arena *arena, const char *module, const char *extension);
/* `A/B.v` makes `A.B`. */
const char *path_to_module(Arena *arena, const char *path);
