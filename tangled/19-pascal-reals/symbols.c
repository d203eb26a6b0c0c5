// Generated from the book's chapters by `make tangle`.
#include "symbols.h"
#include "format.h"

static uint32_t hash(const char *text, int length) {
    uint32_t mix = 2166136261U;
    for (int i = 0; i < length; i++)
        mix = (mix ^ tolower((unsigned char)text[i])) * 16777619U;
    return mix ^ mix >> 16;
}

static Name **find(const Symbols *symbols, const char *text, int length) {
    Name **table = symbols->table;
    uint32_t i = hash(text, length) % symbols->capacity;
    while (table[i] && !is_word(text, length, table[i]->text))
        i = (i + 1) % symbols->capacity;
    return &table[i];
}

static void grow(Symbols *symbols) {
    Name **old = symbols->table;
    int old_capacity = symbols->capacity;
    symbols->capacity = old_capacity ? 2 * old_capacity : 64;
    symbols->table =
        allocate(symbols->arena, symbols->capacity * sizeof(Name *));
    for (int i = 0; i < old_capacity; i++) {
        Name *name = old[i];
        if (name) *find(symbols, name->text, (int)strlen(name->text)) = name;
    }
}

static bool within(const char *a, const char *b, int edits) {
    for (; *a == *b; a++, b++)
        if (!*a) return true;
    if (edits == 0) return false;
    return (*a && within(a + 1, b, edits - 1)) ||
           (*b && within(a, b + 1, edits - 1)) ||
           (*a && *b && within(a + 1, b + 1, edits - 1));
}

Name *intern(Symbols *symbols, const char *text, int length) {
    if (2 * symbols->count >= symbols->capacity) grow(symbols);
    Name **place = find(symbols, text, length);
    if (!*place) {
        *place = allocate(symbols->arena, sizeof(Name) + length + 1);
        for (int i = 0; i < length; i++)
            (*place)->text[i] = (char)tolower((unsigned char)text[i]);
        symbols->count++;
    }
    return *place;
}

const Name *near_name(const Symbols *symbols, const char *text) {
    int length = (int)strlen(text);
    for (int edits = 1; edits <= 2 && 2 * edits <= length; edits++) {
        for (int i = 0; i < symbols->capacity; i++) {
            const Name *name = symbols->table[i];
            if (name && name->variable && within(text, name->text, edits))
                return name;
        }
    }
    return NULL;
}

static int by_name(const void *a, const void *b) {
    const Variable *const *left = a, *const *right = b;
    return strcmp((*left)->name->text, (*right)->name->text);
}

void show_variables(Symbols *symbols, const Runtime *runtime) {
    Variable **variables = symbols->variables.items;
    int count = symbols->variables.count;
    if (count > 1) qsort(variables, count, sizeof(Variable *), by_name);
    for (int i = 0; i < count; i++) {
        const Variable *variable = variables[i];
        if (variable->name->variable != variable) continue;
        printf("%s = ", variable->name->text);
        write_value(variable->type, runtime->slots[variable->slot]);
        putchar('\n');
    }
}

void forget_from(Symbols *symbols, int position) {
    for (int i = 0; i < symbols->capacity; i++) {
        Name *name = symbols->table[i];
        if (!name) continue;
        if (name->variable && name->variable->position >= position)
            name->variable = NULL;
        if (name->function && name->function->position >= position)
            name->function = NULL;
    }
}

void take_over(Symbols *symbols, Name *name) {
    if (name->is_local) return;
    APPEND(symbols->arena, symbols->hidden, (Hidden){name, name->variable});
    name->variable = NULL;
    name->is_local = true;
}

void close_scope(Symbols *symbols) {
    while (symbols->hidden.count > 0) {
        Hidden hidden = symbols->hidden.items[--symbols->hidden.count];
        hidden.name->variable = hidden.variable;
        hidden.name->is_local = false;
    }
    symbols->function = NULL;
}

void give_slot(Symbols *symbols, Function *function, Variable *variable) {
    variable->is_local = function != NULL;
    if (function) {
        variable->slot = function->variables.count;
        APPEND(symbols->arena, function->variables, variable);
    } else {
        variable->slot = symbols->variables.count;
        APPEND(symbols->arena, symbols->variables, variable);
    }
}

Variable *new_temporary(Symbols *symbols, const char *name, Type type) {
    Variable *variable = allocate(symbols->arena, sizeof *variable);
    variable->name = intern(symbols, name, (int)strlen(name));
    variable->type = type;
    give_slot(symbols, symbols->function, variable);
    return variable;
}

Function *new_function(Arena *arena, Name *name, int position) {
    Function *function = allocate(arena, sizeof *function);
    *function = (Function){name, position, .type = TYPE_NONE};
    return function;
}

int enlist(Arena *arena, Functions *list, Function *function) {
    if (function->number >= list->count ||
        list->items[function->number] != function) {
        function->number = list->count;
        APPEND(arena, *list, function);
    }
    return function->number;
}
