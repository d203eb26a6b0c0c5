// Generated from the book's chapters by `make tangle`.
#pragma once
#include "tree.h"

// Prints a tree as indented text. The root's depth is 0.
void show_tree(const Node *node, int depth);
// Prints a tree in Graphviz's language.
void draw_tree(const Node *program);
// Prints a constant as a program would write it.
void show_constant(Type type, Value value);
