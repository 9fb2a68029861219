/* globals.h: how global names are written in one file. */
#pragma once

#include "translate/gallina/file.h"
#include "translate/gallina/mentions.h"
#include "translate/gallina/notation.h"

typedef struct {
    const char *text;
    bool bare;                  /* `text` is just the base, so a local could capture it. */
    const char *infix, *prefix; /* `M.<+>` and `_M.<+>_`, or NULL. */
    Precedence precedence;
} GlobalSpelling;

/* With only `arena` and `module` set, it serves for messages. */
typedef struct {
    Arena *arena;
    Name module;
    Set skipped_modules;
    ExportLists exports;
    Name last_import;          /* The last module of a `Require Import`, or NULL. */
    Set defined, constructors; /* Bases that the file defines. */
    Set defined_bare;          /* Those that an edit gave no module. */
    Set declared_notations;    /* So far. */
    MAP(Name) imported;        /* For each base that prints bare thanks to `Require Import`, its module. */
    MAP(GlobalSpelling *) spellings;
} Globals;

void globals_init(Globals *globals, Arena *arena, const CoqFile *file);
/* Lets the mentioned names of `module` print bare, and returns them. Call it before spelling any name, for
 * each `Require Import` from the last to the first. */
Names globals_open_module(Globals *globals, Name module, const MentionSet *mentions);
/* From here on the file's own operator may be written with its notation. */
void globals_declare_notation(Globals *globals, Name base);
/* `textual` is as in a Term. The result lives as long as the arena. */
const GlobalSpelling *globals_spell(Globals *globals, CoqName name, bool textual);
bool globals_is_constructor(const Globals *globals, Name base);
