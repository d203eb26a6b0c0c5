// Generated from the book's chapters by `make tangle`.
#include "error.h"

static void quote_line(const Source *source, Place culprit) {
    enum { BEFORE = 60 };
    Place place = {culprit.position, culprit.line, 1};
    while (place.position > 0 &&
           !line_end_size(source->text + place.position - 1))
        place.position--;
    while (place.column < culprit.column - BEFORE)
        place = locate(source, place, place.position + 1);
    char margin[BEFORE + 1] = "";
    bool cut = place.column > 1;
    fputs(cut ? "..." : "", stderr);
    for (int i = 0; !at_line_end(source, place.position); i++) {
        const char *text = source->text + place.position;
        if (place.column > culprit.column + 40) {
            fputs("...", stderr);
            break;
        }
        if (is_printable(text))
            fwrite(text, 1, character_size(text), stderr);
        else
            fputc(*text == '\t' ? '\t' : '?', stderr);
        if (place.column < culprit.column)
            margin[i] = *text == '\t' ? '\t' : ' ';
        place = locate(source, place, place.position + 1);
    }
    fprintf(stderr, "\n%s%s^\n", cut ? "   " : "", margin);
}

static _Noreturn void stop(const Source *source, int status) {
    if (source->recover) source->recover(status);
    exit(status);
}

void give_up(const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    fputs("rung: error: ", stderr);
    vfprintf(stderr, format, arguments);
    fputc('\n', stderr);
    va_end(arguments);
    exit(STATUS_TROUBLE);
}

void *checked(void *memory) {
    if (!memory) give_up("out of memory");
    return memory;
}

static void report(const Source *source, int at, const char *format,
                   va_list arguments) {
    Place place = locate(source, FIRST_PLACE, at);
    fflush(stdout);
    fprintf(stderr, "%s:%d:%d: error: ", source->name, place.line,
            place.column);
    vfprintf(stderr, format, arguments);
    fputc('\n', stderr);
    quote_line(source, place);
}

void refuse(const Source *source, int at, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    report(source, at, format, arguments);
    va_end(arguments);
    stop(source, STATUS_REFUSED);
}

void fail(const Source *source, int at, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    report(source, at, format, arguments);
    va_end(arguments);
    stop(source, STATUS_FAILED);
}
CARRY_THIS_FILE;
