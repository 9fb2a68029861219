/* replies.h: what Coq prints in reply to our questions, as data. Results live in the arena. */
#pragma once

#include "support/text.h"
#include "support/vec.h"

typedef struct {
    const char *name;
    const char *rest; /* What is said of it. */
} Item;
typedef VEC(Item) Items;

/* `Print Namespace`: names within it, with their types. False if the reply has another form. */
bool reply_namespace(Arena *arena, const char *reply, Items *out);
/* `Search`, with names only, and `Print Libraries`: the lines that are just a name. */
Strings reply_names(Arena *arena, const char *reply);
/* `Print Table Search Blacklist` */
Strings reply_blacklist(Arena *arena, const char *reply);

typedef struct {
    const char *full, *shortest; /* NULL if the name means nothing. */
    bool alias;
} Location;

/* The name to ask for. Coq prints `Data.Set.member` as `Set.member`, but can read only what follows the
 * keyword. */
const char *locatable_name(const char *name);
/* `Locate Term` of locatable_name(name), where the name is a full one or the shortest. */
Location reply_location(Arena *arena, const char *reply, const char *name);

typedef struct {
    Strings variables, axioms;
    /* The checks that were off, and whatever else Coq says. The name is NULL where a line has none. */
    Items remarks;
} Dependencies;

/* `Print Assumptions`. False if the reply has another form. */
bool reply_assumptions(Arena *arena, const char *reply, Dependencies *out);
