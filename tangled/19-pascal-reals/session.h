// Generated from the book's chapters by `make tangle`.
#pragma once
#include "options.h"
#include "tree.h"

typedef struct Session {
    const Options *options;
    Source *source;
    Arena arena;
    Runtime runtime;
    Symbols symbols;
} Session;

// Takes the source through every phase that can refuse it.
Node *translate(Session *session);
// Runs a translated program, or shows it, as the options say.
void perform(Session *session, const Node *program);
// Does both, and frees what they needed.
void run_session(const Options *options, Source *source);
// Prompts for statements and runs them, until the input ends.
void converse(Session *session);
