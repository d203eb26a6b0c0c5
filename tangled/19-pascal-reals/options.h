// Generated from the book's chapters by `make tangle`.
#pragma once
#include "base.h"

typedef enum Emit {
    EMIT_NOTHING,
    EMIT_TOKENS,
    EMIT_TREE,
    EMIT_DOT,
    EMIT_CODE,
    EMIT_ASSEMBLY,
    EMIT_EXECUTABLE,
} Emit;

typedef struct Options {
    const char *path; // the program's file, or "-" for standard input
    const char *text; // the program itself
    Emit emit;
    enum {
        ENGINE_TREE,
        ENGINE_VM,
        ENGINE_CLOSURE,
        ENGINE_NATIVE,
    } engine;
    bool vars;
    bool interactive;
    bool fold;
    const char *output; // the executable to make
    bool pascal;
} Options;

// Reads the command line. Exits after --help, --version or a mistake.
Options parse_options(int count, char **words);
