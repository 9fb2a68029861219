/* pass.h: the state of one pass of the engine, shared by the files of this folder and by no others.
 *
 * Each module has two steps: its translation and its compilation. A step is started when something wants it,
 * and says what it must wait for as it finds out, since imports come from the source, `Require`s from the
 * translation, and the translator may ask about any module. Only the engine's thread touches this state,
 * except where a comment says otherwise. */
#pragma once

#include "cache/remote.h"
#include "daemon/build/engine.h"
#include "daemon/build/ledger.h"
#include "daemon/build/toolchain.h"
#include "support/pool.h"

#include <pthread.h>
#include <stdatomic.h>

typedef struct Pass Pass;
typedef struct Module Module;
typedef struct Step Step;
typedef struct Check Check;
typedef VEC(Module *) Modules;
typedef VEC(Step *) Steps;

typedef enum {
    STEP_UNWANTED,
    STEP_QUEUED,  /* To be advanced. */
    STEP_WAITING, /* For other steps. */
    STEP_RUNNING, /* On a thread, in a process, on the network, or in line for one of them. */
    /* The rest are final. */
    STEP_DONE,
    STEP_STALE, /* A dry pass found that it would have to run. */
    STEP_FAILED,
    STEP_BLOCKED,
} StepState;

struct Step {
    Module *module; /* NULL for Pass.all_translated. */
    void (*advance)(Pass *pass, Step *step);
    StepState state;
    uint32_t pending; /* Unfinished steps among `awaited`. */
    Steps awaited, waiters;
    const char *reason; /* STEP_STALE */
    Module *cause;      /* STEP_STALE, if the reason is another module's. */
    uint32_t number;    /* Its place in Pass.steps. */
    uint64_t weight;    /* The milliseconds of coqc on the longest chain that starts here. */
};

typedef enum { PRODUCT_COQ, PRODUCT_INTERFACE, PRODUCT_UNFOLDINGS, PRODUCT_REPORT, PRODUCT_COUNT } Product;

typedef struct {
    const char *name; /* As the `Load` sentence has it. */
    File *file;
} Script;

struct Module {
    Name name;
    const Unit *haskell, *coq;   /* One, or both for a hand-written module with a Haskell interface. */
    VEC(const Unit *) namesakes; /* Haskell of other groups that has lost the name to it. */
    Origin origin;
    Entry *entry;
    uint32_t number; /* Its place in Pass.modules. */
    Step translation, compilation;
    Diags diags;
    bool target;
    bool incidental; /* See `unit_is_incidental`. No hand-written file has its name. */
    bool tolerated;  /* It is incidental, and its failure does not fail the build. */
    bool broken;     /* It cannot be built, and `diags` says why. */

    bool scanned, freshly_scanned;
    ScannedModule scan;
    Bytes scan_answers;
    Modules imports;
    Modules merged; /* Those whose inputs the translator has asked for. */
    Set severed;    /* Modules that it must take for missing, as they wait for it or are not what it means. */

    /* Translating threads may read these once `translated` is set. */
    atomic_bool translated;
    Name coq_name; /* NULL if the module yields no Coq file. */
    Digest products[PRODUCT_COUNT];
    Bytes loaded[PRODUCT_COUNT]; /* Those in memory, guarded by Pass.products_lock. */

    /* What its Coq text needs. */
    bool linked;
    Requirements requirements;
    Modules required;
    Files outside;
    VEC(Script) scripts;
    bool unresolved;   /* It needs something that we cannot find, so coqc's result is not kept. */
    bool reads_proofs; /* What it prints depends on the opaque proofs of the libraries that it requires. */

    Bytes inputs;               /* The facts that the compilation is keyed on. */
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
    uint32_t translator_count;
    Remote *remote;
    VEC(Check *) checks;
    uint64_t ticks;
    int lock;
    bool repeatable;
};

typedef enum {
    DEPTH_TRANSLATE,
    DEPTH_LINK, /* Also follow `Require`s. */
    DEPTH_COMPILE,
} Depth;

struct Pass {
    Engine *engine;
    Disk *disk;
    NameTable *names;
    Arena *arena;
    const Request *request;
    Observer *observer;
    Diags diags; /* Those of no module. */
    Status status;
    Depth depth;
    uint32_t jobs;
    bool dry;         /* Nothing is run or written. */
    bool auditing;    /* Every report is wanted. */
    bool careful;     /* A product was lost, so each is loaded before it is relied on. */
    bool lost;        /* The pass must start again, and be careful. */
    bool interrupted; /* By the observer. */
    bool swept;       /* Outputs of modules that are gone have been removed. */
    bool unwritable;  /* A failure to write has been reported. */

    Project project;
    Toolchain toolchain;
    Digest flags[2]; /* Of coqc's options, for the project and for the base library. */
    Modules modules, targets;
    Space own_space, base_space;
    Modules directory;        /* Sorted by name, for translating threads; made before the first starts. */
    MAP(Modules *) by_suffix; /* By the last part of the name; made on first use. */
    MAP(Files *) libraries;   /* Outside libraries, by what was asked. */

    Buffer facts; /* Scratch space. */

    Steps steps; /* All that are wanted. */
    Step all_translated;
    Steps agenda; /* The targets' steps. The last is wanted whenever the queue is empty. */
    Steps queue;  /* The last is taken first: going depth first, few steps ever have to wait. */
    Steps to_translate, to_compile; /* Waiting for a thread, and for a process. */
    uint32_t to_translate_start;
    uint32_t finished, translations_left, transfer_count;
    uint64_t serial; /* Tells this pass from others, by Engine.ticks. */
    bool weighed;    /* No step has begun to wait since the weights were computed. */
    const Step *latest;
    int64_t next_progress;

    pthread_mutex_t products_lock;
    Arena *products_arena;
};

/* Work for a pool. `finish` runs on the engine's thread, with a NULL `pass` if the result is no longer
 * wanted. The task lives in `arena`, which is closed after that. */
typedef struct Task Task;
struct Task {
    Job job;
    Arena *arena;
    Module *module;
    void (*finish)(Pass *pass, Task *task);
};
