// Generated from the book's chapters by `make tangle`.
#pragma once
#include "source.h"

enum {
    STATUS_REFUSED = 1,
    STATUS_TROUBLE = 2,
    STATUS_FAILED = 3,
    STATUS_UNFINISHED = -1, // only ever seen by the prompt
};

// Reports a mistake in the program, in the manner of printf, and stops.
_Noreturn void refuse(const Source *source, int at, const char *format, ...);
// Reports trouble that is not the program's fault, and exits.
_Noreturn void give_up(const char *format, ...);
// Returns freshly allocated `memory`, or gives up if it is null.
void *checked(void *memory);

// Reports an error of the running program, and stops.
_Noreturn void fail(const Source *source, int at, const char *format, ...);
CARRY_THIS_FILE;
