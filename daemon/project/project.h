/* project.h: a project as it stands on disk: its settings, and its source files with how to read each. */
#pragma once

#include "daemon/project/cabal.h"
#include "daemon/project/config.h"
#include "daemon/project/coq_options.h"
#include "daemon/project/disk.h"
#include "support/map.h"

typedef enum { ORIGIN_PROJECT, ORIGIN_PACKAGE, ORIGIN_BASE } Origin;

/* A folder of sources: the project's own, one of its `packages`, or the base library. */
typedef struct {
    Origin origin;
    File *folder;
    Config config;
    CoqOptions coq;
    File *edits, *module_edits; /* Or NULL. */
    File *exports;              /* Of the base library under an overlay, or NULL. */
    Files descriptions;         /* All that was read to learn of its packages. */
    Strings listed; /* The folders of packages that its package lists name, and its walk does not meet. */
} Tree;

/* How a module is read. */
typedef struct {
    LanguageOptions language;
    Strings include_folders; /* In the terms of Unit.path. */
    Digest digest;           /* Of `language`. */
} Dialect;

/* Modules that GHC would compile together: a component of a `.cabal` file, or all of a tree's others. */
typedef struct {
    Dialect dialect;
    Strings source_folders; /* In the terms of Unit.path. Empty if there is no `.cabal` file. */
    Set modules, other_modules, inactive_modules; /* Names. The first includes the second. */
    Strings main_files;                           /* Relative to a source folder. */
    const char *package;                          /* Its name, or NULL. */
    const char *folder;                           /* Of its `.cabal` file. */
    Strings extra_files;                          /* See CabalComponent. */
    ComponentKind kind;
    UnlistedModules unlisted;
    Mixins mixins;
    bool has_library; /* Its package has. */
    bool spare;       /* A package list leaves its package out. */
} Group;

typedef struct {
    File *file;
    /* As the translator sees it: from the project's root, or for a base module from the library's. That is
     * the same in every clone, so that they share results. */
    const char *path;
    Tree *tree;
    bool haskell;
    const char *library; /* The package that it models, if it is of a library that we ship. */
    bool adopted;        /* It is such a module, but is translated as a package's. */
    /* For Haskell. The dialect is its group's, unless it has `flags`. */
    const Group *group;
    const Dialect *dialect;
    bool main;  /* A `.cabal` file names it as a program's. */
    bool spare; /* It is built only if something needs it, and any other module may take its name. */
    uint32_t folder_number; /* Which of the group's source folders holds it. */
    /* A Coq file's logical name. For Haskell, what the path suggests; the header has the last word. */
    Name name;
    /* For Haskell, and NULL if there are none: the files beside it, or named by its `flags`. */
    Files edits;
    File *preamble, *midamble, *flags;
    bool strict;
} Unit;
typedef VEC(Unit *) Units;

typedef struct {
    const char *root;
    const char *coq_project;   /* The name of its `_CoqProject` or `_RocqProject`, or of the one to write. */
    Tree *own, *base;          /* The same tree if the project is the base library. */
    Units units;               /* The project's, then the packages', then the base library's. */
    Strings implicit_prefixes; /* The project's libraries under these may be required by partial names. */
    Mappings outside;          /* Folders of compiled libraries that the project names. */
} Project;

/* Reads the settings alone. The current folder must be `root`. */
bool project_open(Arena *arena, Disk *disk, const char *root, const char *base, Diags *diags, Project *out);
/* Finds the units. False if the set-up is wrong; an error in one file's name is reported and passed over. */
bool project_discover(Arena *arena, Disk *disk, Diags *diags, Project *project);

/* The base library alone, with its units, from any folder. `settings` choose its overlays. */
bool project_open_base(Arena *arena, Disk *disk, const char *base, const Config *settings, Diags *diags,
                       Project *out);

/* What Coq needs to find the project's compiled libraries. Later mappings win. */
Mappings project_load_path(Arena *arena, const Project *project);

/* Where the file is that a unit of `tree` would call `path`. */
const char *tree_real_path(Arena *arena, const Tree *tree, const char *path);
/* What a unit of `tree` calls one of the tree's files. */
const char *tree_unit_path(const Tree *tree, const File *file);
/* Reads a file that may be NULL or missing, which gives a NULL path. Reports any other failure. */
bool project_read(Arena *arena, Disk *disk, File *file, const char *path, Diags *diags, InputFile *out);
