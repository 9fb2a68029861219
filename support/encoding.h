/* encoding.h: the one place where the bytes of a user's file become text. */
#pragma once

#include "support/diag.h"

enum { ENCODING_SIZE_LIMIT = 64 * 1024 * 1024 };

/* Makes `*out`, in `arena`, from a copy of `raw`. Its text is valid UTF-8 with LF line ends, holds no NUL,
 * is followed by one, and ends with a newline unless it is empty. `path` is borrowed.
 *
 * Reads UTF-8 and UTF-16, with or without a byte-order mark, and LF, CRLF or CR line ends. A byte that is
 * not UTF-8 is read as Latin-1. Reports UTF-32, NULs, damaged UTF-16 and oversized files, and fails. */
bool encoding_decode(Arena *arena, Diags *diags, const char *path, Bytes raw, Source **out);

/* The same, and lists in `*guessed`, ascending, the lines on which a byte was read as Latin-1. */
bool encoding_decode_noting(Arena *arena, Diags *diags, const char *path, Bytes raw, Source **out,
                            Indices *guessed);

/* For a file that another program will read as it stands: reports UTF-16 and UTF-32, and fails. */
bool encoding_refuse_wide(Diags *diags, const char *path, Bytes raw);

/* The size of the character at `text` if it looks like a space or like nothing, else 0. Web pages and word
 * processors put many such characters beside ASCII's, such as the no-break space. */
size_t encoding_space_size(const char *text);
