// Generated from the book's chapters by `make tangle`.
#pragma once
#include "heap.h"

typedef long double Extended;

// Rounds a number to a significand of 64 bits.
Extended to_extended(Extended x);
// Runs the formula that is a call's first argument, up to its ending. With no
// runtime to fail in, it gives an infinity or a not-a-number instead.
Extended run_formula(const Call *call);
Value do_formula(const Call *call);

#define X87_SIN "fsin"
#define X87_COS "fcos"
#define X87_ATAN "fld1; fpatan"
#define X87_LOG "fldln2; fxch; fyl2x"

CARRY_THIS_FILE;
