/* vec.h: typed growable arrays in an arena. A zeroed one is empty. */
#pragma once

#include "support/arena.h"

#include <stdint.h>

#define VEC(Type)                                                                                            \
    struct {                                                                                                 \
        Type *items;                                                                                         \
        uint32_t count, capacity;                                                                            \
    }

/* Returns `items`, or a larger copy if there is no room for one more. */
static inline void *vec_make_room(Arena *arena, void *items, uint32_t count, uint32_t *capacity,
                                  size_t item_size) {
    if (count < *capacity) {
        return items;
    }
    enum { LARGE_ITEM = 48 };
    *capacity = count ? 2 * count : item_size > LARGE_ITEM ? 1 : 2;
    void *larger = arena_reserve(arena, *capacity * item_size);
    return count ? memcpy(larger, items, count * item_size) : larger;
}

/* The value is computed first, so it may itself push to the vector. `vec` is evaluated once. */
#define vec_push(arena, vec, ...)                                                                            \
    do {                                                                                                     \
        __typeof__(*(vec)->items) vec_value_ = __VA_ARGS__;                                                  \
        __typeof__(vec) vec_ = (vec);                                                                        \
        vec_->items =                                                                                        \
            vec_make_room(arena, vec_->items, vec_->count, &vec_->capacity, sizeof(__typeof__(vec_value_))); \
        vec_->items[vec_->count++] = vec_value_;                                                             \
    } while (0)

#define vec_append(arena, vec, other)                                                                        \
    do {                                                                                                     \
        for (uint32_t vec_index_ = 0; vec_index_ < (other).count; vec_index_++) {                            \
            vec_push(arena, vec, (other).items[vec_index_]);                                                 \
        }                                                                                                    \
    } while (0)

/* As vec_append, but an empty `vec` comes to share the storage of `other`, as a slice does. */
#define vec_join(arena, vec, other)                                                                          \
    do {                                                                                                     \
        if ((vec)->count) {                                                                                  \
            vec_append(arena, vec, other);                                                                   \
        } else {                                                                                             \
            *(vec) = VEC_SLICE(other, 0U, (other).count);                                                    \
        }                                                                                                    \
    } while (0)

#define vec_last(vec) ((vec).items[(vec).count - 1])

/* VEC_OF(arena, Terms, f, x) is a vector of those items. */
#define VEC_OF(arena, Vec, ...)                                                                              \
    __extension__({                                                                                          \
        __typeof__(*((Vec *)0)->items) vec_items_[] = {__VA_ARGS__};                                         \
        (Vec){arena_copy(arena, vec_items_, sizeof vec_items_), COUNT_OF(vec_items_), COUNT_OF(vec_items_)}; \
    })

/* Items `from` to `to`, exclusive, sharing storage. Pushing to a slice copies it first. */
#define VEC_SLICE(vec, from, to)                                                                             \
    ((__typeof__(vec)){(to) > (from) ? (vec).items + (from) : NULL, (to) - (from), (to) - (from)})

/* `item` points at each element in turn. The loop must not push to the vector, which is evaluated often. */
#define EACH(item, vec)                                                                                      \
    for (__typeof__(&*(vec).items) item = (vec).items; item && item < (vec).items + (vec).count; item++)
#define EACH_REVERSED(item, vec)                                                                             \
    for (__typeof__(&*(vec).items) item = (vec).count ? &vec_last(vec) : NULL; item;                         \
         item = item == (vec).items ? NULL : item - 1)

typedef VEC(const char *) Strings;
typedef VEC(uint32_t) Indices;
