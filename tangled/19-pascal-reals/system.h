// Generated from the book's chapters by `make tangle`.
#pragma once
#include "error.h"

// Makes a failed write return an error, where it would have ended the process.
void ignore_write_signals(void);

bool input_is_terminal(void);

// Calls `action`. Returns 0, or the status of the error that stopped it.
int attempt(Source *source, void (*action)(void *), void *argument);

// Prompts for a line and adds it to the source. False at the end of input.
bool read_line(Source *source, const char *prompt);

// Makes Ctrl-C raise a flag, where it would have ended the process.
void catch_interrupts(void);
// Lowers that flag, and says whether it was up.
bool take_interrupt(void);

// Enlarges C's stack, and returns the lowest address that is safe to use.
uintptr_t claim_c_stack(void);

typedef struct Path {
    char text[1300];
} Path;

// Makes a temporary folder; names a file in it; removes it and its files.
void open_scratch(void);
Path in_scratch(const char *name);
void close_scratch(void);
// Runs cc with a list of words that ends in null. Did it succeed?
bool run_cc(const char *const *words);
// Loads a shared library, and returns the address of something in it.
const void *load_library(const char *path, const char *name);
bool is_same_file(const char *a, const char *b);

bool output_is_terminal(void);
void pause_for(int milliseconds);
// Reads a byte. On a terminal it does not wait for Enter, or show the key.
int read_key(void);
CARRY_THIS_FILE;
