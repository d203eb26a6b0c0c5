// Generated from the book's chapters by `make tangle`.
#include "runtime.h"
#include "system.h"

enum { MAX_WORD = 10000 };

static void read_word(const Runtime *runtime, int at, const char *name,
                      char word[MAX_WORD + 1]) {
    if (input_is_terminal()) {
        flush_output();
        fprintf(stderr, "%s? ", name);
    }
    int c = getchar(), length = 0;
    if (c == 0xEF && getchar() == 0xBB && getchar() == 0xBF) c = getchar();
    while (isspace(c)) c = getchar();
    for (; c != EOF && !isspace(c) && length < MAX_WORD; c = getchar())
        word[length++] = isprint(c) ? (char)c : '?';
    word[length] = '\0';
    if (ferror(stdin))
        fail(runtime->source, at, "cannot read the input: %s", strerror(errno));
    if (length == 0)
        fail(runtime->source, at,
             "found the end of the input, expected a number for '%s'", name);
    if (c != EOF && !isspace(c))
        fail(runtime->source, at, "found over %d characters, expected a number",
             MAX_WORD);
}

Value read_integer(const Runtime *runtime, int at, const char *name) {
    char word[MAX_WORD + 1], *end;
    read_word(runtime, at, name, word);
    errno = 0;
    Value value = strtoll(word, &end, 10);
    if (*end || errno)
        fail(runtime->source, at,
             "found '%.40s', expected a 64-bit integer for '%s'", word, name);
    return value;
}

double read_real(const Runtime *runtime, int at, const char *name) {
    char word[MAX_WORD + 1], *end;
    read_word(runtime, at, name, word);
    double real = strtod(word, &end);
    if (*end || word[strspn(word, "0123456789+-.eE")] || isinf(real))
        fail(runtime->source, at, "found '%.40s', expected a real for '%s'",
             word, name);
    return real;
}
CARRY_THIS_FILE;
