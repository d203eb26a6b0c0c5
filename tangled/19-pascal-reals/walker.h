// Generated from the book's chapters by `make tangle`.
#pragma once
#include "tree.h"

// Runs a program by visiting its tree.
void walk(Runtime *runtime, const Node *program);
