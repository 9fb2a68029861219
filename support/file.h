/* file.h: whole files and folders. A function that fails returns false and leaves the cause in errno. */
#pragma once

#include "support/text.h"
#include "support/vec.h"

/* Reads a regular file of at most 1 GiB, so a pipe or a device cannot hang us. A NUL follows the bytes. */
bool file_read(Arena *arena, const char *path, Bytes *out);
/* The same for a file that the command line names, which may be a pipe or /dev/null. */
bool file_read_stream(Arena *arena, const char *path, Bytes *out);
bool file_exists(const char *path);
bool file_is_folder(const char *path);
bool file_is_link(const char *path);
/* Whether it is on a file system that may change without this kernel's knowledge: a network's, a virtual
 * machine's host's, or any through FUSE. */
bool file_is_remote(const char *path);

/* Makes missing folders. A failure leaves no file. */
bool file_write(const char *path, Bytes bytes);
/* Makes missing folders. */
bool file_move(const char *from, const char *to);
/* Writes beside `path` and renames, so that a reader sees all of the old file or all of the new. */
bool file_replace(const char *path, Bytes bytes);

bool file_make_folders(const char *path);
/* Does not follow links. A missing tree is a success. */
bool file_remove_tree(const char *path);

/* Retries after short writes and signals. */
bool file_write_all(int descriptor, Bytes bytes);
/* The text of errno. Safe on any thread. */
const char *file_error(Arena *arena);
