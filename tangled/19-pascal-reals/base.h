// Generated from the book's chapters by `make tangle`.
#pragma once

#include <ctype.h>
#include <errno.h>
#include <inttypes.h>
#include <math.h>
#include <stdarg.h>
#include <stdbool.h>
#include <stddef.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#if defined(__x86_64__) && defined(__linux__) && !defined(STANDALONE)
#define NATIVE_HOST 1
#define CARRY_THIS_FILE \
    __asm__(".pushsection cargo, \"aG\", @progbits, " \
            "\"" __FILE__ "\", comdat\n" \
            ".asciz \"" __FILE__ "\"\n" \
            ".incbin \"" __FILE__ "\"\n" \
            ".byte 0\n" \
            ".popsection")
#else
#define NATIVE_HOST 0
#define CARRY_THIS_FILE _Static_assert(1, "there is nothing to carry")
#endif

CARRY_THIS_FILE;
