// Generated from the book's chapters by `make tangle`.
#pragma once
#include "tree.h"

// Turns a program into closures, and runs those.
void run_closures(Arena *arena, Runtime *runtime, const Node *program);
