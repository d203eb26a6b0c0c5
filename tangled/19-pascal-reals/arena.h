// Generated from the book's chapters by `make tangle`.
#pragma once
#include "base.h"

typedef struct Arena {
    struct Slab *newest;
} Arena;

// Returns `size` bytes of zeros, which last until the arena is freed.
void *allocate(Arena *arena, size_t size);
void free_arena(Arena *arena);

// A list that grows. It starts out as all zeros.
#define LIST(Item) \
    struct { \
        Item *items; \
        int count, capacity; \
    }

// Adds an item. The expression for it must not change the same list.
#define APPEND(arena, list, ...) \
    ((list).items = make_room(arena, (list).items, (list).count, \
                              &(list).capacity, sizeof *(list).items), \
     (list).items[(list).count++] = (__VA_ARGS__))

// Returns `items`, or a larger copy if there is no room for one more.
void *make_room(Arena *arena, void *items, int count, int *capacity,
                size_t size);
