/* tables.h: what is behind a World. Private to this folder. */
#pragma once

#include "support/map.h"
#include "translate/entities/archive.h"
#include "translate/entities/world.h"

typedef struct {
    Name name;
    ModuleStatus status;
    Archive archive; /* Empty unless the module is found. */
    bool in_base;
    MAP(Entities *) instances; /* By class and first head, as far as they were asked for. */
} Interface;

/* Entities that exist, so that they can be referred to, but whose details are not yet read. */
typedef struct {
    Interface *interface;
    Entities entities;
    Decoder details;
} PendingGroup;

typedef struct {
    Entities found;
    uint32_t searched; /* How many of the modules with orphans. */
} OrphanSearch;

struct WorldTables {
    MAP(Entity *) entities[NAMESPACE_COUNT]; /* By name and module. */
    MAP(Entity *) missing[NAMESPACE_COUNT];  /* Likewise. */
    MAP(Entity *) built_in[NAMESPACE_COUNT]; /* By name. */
    Entity *known[KNOWN_COUNT];
    VEC(Entity *) tuples; /* Their types, by arity, or NULL. */

    MAP(Interface *) interfaces;
    MAP(Entities *) groups; /* By the address of their bytes. */
    VEC(PendingGroup) pending;
    bool reading;

    Names orphans; /* Imported modules, direct or not, that have orphan instances. */
    Set is_orphan;
    MAP(OrphanSearch *) orphan_searches; /* By class and first head. */
    Names reachable; /* The base modules that are imported, directly or through each other. */
    Set is_reachable;
    VEC(Interface *) base_imports; /* Outside base: those that `reachable` does not yet cover. */

    Entities instances;                /* Of this module. */
    MAP(Entities *) instances_by_head; /* The same, by class and first head; the class again means any. */
};

/* Asks the host once. */
Interface *world_interface(World *world, Name module);
void built_ins_create(World *world);

/* The constructor that instances are filed under, or NULL for a type that may match any. */
Entity *instance_first_head(World *world, const Entity *instance);
bool instance_is_orphan(World *world, const Entity *instance);

/* Reading interfaces. */
Entity *interface_find(World *world, Interface *interface, Namespace space, Name name);
const Entity *interface_find_fact_holder(World *world, Interface *interface, CoqName name);
/* Those filed under `head`, which may be NULL; or all of the class if `head` is the class itself. */
Entities interface_instances(World *world, Interface *interface, const Entity *class, const Entity *head);
Exports interface_exports(World *world, Interface *interface);
Names interface_module_list(World *world, Interface *interface, const char *key);

/* The keys of an interface's archive. */
#define KEY_IN_BASE "base"
#define KEY_IN_LIBRARY "library"
#define KEY_SPLICES "splices"
#define KEY_EXPORTS "exports"
#define KEY_IMPORTS "imports"
#define KEY_ORPHANS "orphans"
#define KEY_REACHABLE "reachable"
const char *key_of_entity(Arena *arena, Namespace space, Name name);
/* A prefix of a second key, which an entity with facts has. */
const char *key_of_fact_holder(Arena *arena, CoqName name);
/* A prefix of the keys of such instances; `head` is as for interface_instances. */
const char *key_of_instances(Arena *arena, const Entity *class, const Entity *head);
