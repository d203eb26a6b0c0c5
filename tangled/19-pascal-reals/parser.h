// Generated from the book's chapters by `make tangle`.
#pragma once
#include "tree.h"

// Returns the program as a block of statements, or refuses it.
Node *parse_program(const Source *source, Symbols *symbols);
