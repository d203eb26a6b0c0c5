// Generated from the book's chapters by `make tangle`.
#pragma once
#include "base.h"

typedef struct Source {
    const char *name; // as error messages give it
    char *text; // followed by a zero byte
    int length;
    int capacity;
    int start; // the lexer begins here
    void (*recover)(int status); // if set, errors leave through it
    bool may_grow; // a person is typing it
} Source;

enum { MAX_SOURCE = 500000000 };

// Appends bytes to the text.
void add_text(Source *source, const char *text, size_t count);
// Appends all of a file. A null file is reported as one that did not open.
void read_source(Source *source, FILE *file);

typedef struct Place {
    int position;
    int line, column; // from 1
} Place;

#define FIRST_PLACE ((Place){0, 1, 1})

// The bytes in the character at `text`, or 0 if it is not UTF-8.
int character_size(const char *text);
// The bytes in the line end at `text`, or 0 if there is none.
int line_end_size(const char *text);
// Walks forward from `place` to `position`.
Place locate(const Source *source, Place place, int position);

// Is `position` at the end of a line, or of the whole text?
bool at_line_end(const Source *source, int position);
// Can the character at `text` be shown on a terminal?
bool is_printable(const char *text);

// Do `length` letters at `text` spell the lower-case `word`, in any case?
bool is_word(const char *text, int length, const char *word);

// Turns the bytes of a file, as an editor saved them, into text for the lexer.
void decode_source(Source *source);
CARRY_THIS_FILE;
