/* attempt.h: the state of one attempt of the engine, shared by the files of this folder and by no others.
 *
 * An attempt gathers the project's modules and plans their steps (plan.h). A query reports the plan, and a
 * build runs it (run.h). Nothing in an Attempt lets one write an output or start coqc: that takes a Run.
 *
 * Only the engine's thread touches this state, except where a comment says otherwise. */
#pragma once

#include "cache/remote.h"
#include "daemon/build/engine.h"
#include "daemon/build/header.h"
#include "daemon/build/ledger.h"
#include "daemon/build/outside.h"
#include "support/pool.h"

#include <pthread.h>
#include <stdatomic.h>

typedef struct Attempt Attempt;
typedef struct Run Run;
typedef struct Module Module;
typedef struct Home Home;
typedef struct Step Step;
typedef struct Check Check;
typedef VEC(Module *) Modules;
typedef VEC(Step *) Steps;

typedef enum {
    STEP_UNWANTED,
    STEP_QUEUED,  /* To be planned. */
    STEP_WAITING, /* For other steps. */
    STEP_DUE,     /* All that it needs is done, and its last result does not hold. */
    STEP_RUNNING, /* On a thread, in a process, on the network, or in line for one of them. */
    /* The rest are final. */
    STEP_DONE,
    STEP_STALE, /* It was due, or needs a step that was, and the plan is not being run. */
    STEP_FAILED,
    STEP_BLOCKED, /* It needs a step that has failed. */
} StepState;

typedef enum {
    STEP_TRANSLATION,
    STEP_COMPILATION,
    STEP_BARRIER, /* Done when the whole project is translated, so that every new name is known. */
} StepKind;

struct Step {
    StepKind kind;
    Module *module; /* NULL for the barrier. */
    StepState state;
    uint32_t pending; /* Unfinished steps among `awaited`. */
    Steps awaited, waiters;
    const char *reason; /* Why it is due, or did not end as done. */
    Module *cause;      /* If the reason is another module's. */
    uint32_t number;    /* Its place in Plan.steps. */
    uint64_t weight;    /* The milliseconds of coqc on the longest chain that starts here. */
};

typedef enum { PRODUCT_COQ, PRODUCT_INTERFACE, PRODUCT_UNFOLDINGS, PRODUCT_REPORT, PRODUCT_COUNT } Product;

/* How a file or folder that Coq text names gets to where coqc will look for it. */
typedef enum {
    STAGE_NOTHING, /* It is read in place. */
    STAGE_COPY,
    STAGE_FOLDER, /* An empty one is made. */
    STAGE_LINK,
} Staging;

typedef struct {
    const char *name; /* As coqc will seek it. */
    File *file;
    Staging staging;
    const char *loaded_as; /* For a script, its name as `Load` or -l has it. */
} NamedFile;
typedef VEC(NamedFile) NamedFiles;

typedef struct {
    Bytes output, errors;
} Printed;

struct Module {
    Name name;
    const Unit *haskell, *coq;   /* One, or both for a hand-written module with a Haskell interface. */
    VEC(const Unit *) namesakes; /* Haskell of other groups that has lost the name to it. */
    Name header_name;            /* If `name` is not that: `Main` for a program, or see homes.h. Else NULL. */
    Home *home;                  /* Or NULL. */
    Origin origin;
    Entry *entry;
    uint32_t number; /* Its place in Attempt.modules. */
    Step translation, compilation;
    Diags diags;
    bool target;
    bool program;    /* It is a `Main`, named by its path. No import means it. */
    bool spare;      /* It is the project's, but is built only if it is named or needed. */
    bool incidental; /* See `unit_is_incidental`. No hand-written file has its name. */
    bool tolerated;  /* It is incidental, and its failure does not fail the build. */
    bool broken;     /* It cannot be built, and `diags` says why. */

    bool scanned, freshly_scanned;
    ScannedModule scan;
    SourceKind source_kind;
    Bytes scan_answers;
    Modules imports;
    Modules merged; /* Those whose inputs the translator has asked for. */
    Set severed;    /* Modules that it must take for missing, as they wait for it or are not what it means. */

    /* Translating threads may read these once `translated` is set. */
    atomic_bool translated;
    Name coq_name; /* NULL if the module yields no Coq file. */
    Digest products[PRODUCT_COUNT];
    Bytes loaded[PRODUCT_COUNT]; /* Those in memory, guarded by Products.lock. */

    /* What its Coq text needs. */
    bool linked;
    Requirements requirements;
    Modules required;
    Externals outside;
    NamedFiles files;
    uint32_t admissions; /* The proofs that it gives up. */
    bool unresolved;     /* It needs something that we cannot find, so coqc's result is not kept. */
    bool reads_proofs;   /* Its text has a command that looks into the opaque proofs of other libraries. */
    bool names_itself;   /* It requires a name that its own library has too. */
    bool extended;       /* See External. Set with `inputs`. */

    Bytes inputs;               /* The facts that the compilation is keyed on. */
    Printed printed;            /* By coqc, when it made the `.vo`. */
    Digest closure;             /* Of its library and all that it requires. */
    Digest closure_with_proofs; /* The same, of the whole `.vo` files. */
    uint64_t written;           /* The latest Entry.written among those. */
};

/* The project and its packages see their own modules, then the base library's, which see no others. */
typedef struct {
    MAP(Module *) by_name, by_coq_name;
} Space;

struct Engine {
    Arena *arena;
    const char *root, *base;
    CachePolicy policy;
    bool resident;
    Disk *disk;
    Store *store;
    Ledger *ledger;
    Pool *translators, *transfers;
    uint32_t jobs; /* How many translators there are, and how many coqc may run. */
    Remote *remote;
    VEC(Check *) checks;
    uint64_t ticks;
    int lock;
    bool repeatable;
    Wrapper wrapper; /* As the last attempt found it. */
};

typedef enum {
    DEPTH_TRANSLATE,
    DEPTH_LINK, /* Also follow `Require`s. */
    DEPTH_COMPILE,
} Depth;

typedef struct {
    Space own, base;
    Modules directory;        /* Sorted by name, for translating threads; made before the first starts. */
    MAP(Modules *) by_suffix; /* By the last part of the name; made on first use. */
} Catalog;

/* The translations' products that are in memory. Any thread may load one. */
typedef struct {
    pthread_mutex_t lock;
    Arena *arena;
    bool careful; /* An earlier attempt lost one, so each is loaded before it is relied on. */
} Products;

/* What the compilations with one set of options have in common. Each part is made on first use. */
typedef struct {
    Insider insider;
    Attempt *attempt;
    bool base;
    Outside *outside;
    Digest flags;
} Setting;

typedef struct {
    Depth depth;
    bool auditing;  /* Every report is wanted. */
    Steps steps;    /* All that are wanted. */
    Steps finished; /* In that order. */
    Steps agenda;   /* The targets' steps. The last is wanted whenever the queue is empty. */
    Steps queue;    /* The last is taken first: going depth first, few steps ever have to wait. */
    Step all_translated;
    uint32_t translations_left;
    bool weighed; /* No step has begun to wait since the weights were computed. */

    Setting settings[2]; /* The project's and the base library's. */
    Buffer facts;        /* Scratch space. */
} Plan;

struct Attempt {
    Engine *engine;
    Disk *disk;
    NameTable *names;
    Arena *arena;
    const Request *request;
    Observer *observer;

    Project project;
    Toolchain toolchain;
    Modules modules, targets;
    Catalog catalog;
    Products products;
    Plan plan;

    Diags diags;           /* Those of no module. */
    struct Causes *causes; /* See causes.h. */
    Status status;
    bool lost;        /* The cache has lost a product, so the attempt must start again. */
    bool interrupted; /* By the observer. */
};

/* Whether the attempt is to be dropped. Nothing that it finds from then on is reported. */
static inline bool attempt_must_stop(const Attempt *attempt) {
    return attempt->interrupted || attempt->lost || disk_is_torn(attempt->disk);
}
