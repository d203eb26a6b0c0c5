// Generated from the book's chapters by `make tangle`.
#include "lexer.h"
#include "options.h"
#include "system.h"
#include "session.h"
#include "pascal.h"

static void load(Source *source, const Options *options) {
    if (options->text) {
        source->name = "<command-line>";
        add_text(source, options->text, strlen(options->text));
    } else if (options->path && strcmp(options->path, "-") != 0) {
        source->name = options->path;
        FILE *file = fopen(options->path, "rb");
        read_source(source, file);
        fclose(file);
    } else {
        read_source(source, stdin);
    }
    decode_source(source);
}

int main(int count, char **words) {
    ignore_write_signals();
    Options options = parse_options(count, words);
    Source source = {.name = "<stdin>"};
    options.interactive = !options.path && !options.text && !options.output &&
                          options.emit != EMIT_TOKENS && input_is_terminal();
    if (options.pascal) options.interactive = false;
    if (!options.interactive) load(&source, &options);
    if (options.output) {
        bool is_file = options.path && strcmp(options.path, "-") != 0;
        if (!options.text &&
            is_same_file(is_file ? options.path : "/dev/stdin", options.output))
            give_up("-o %s would overwrite the program", options.output);
        if (options.emit != EMIT_NOTHING || options.vars)
            give_up("-o cannot be used with --emit or --vars");
        options.emit = EMIT_EXECUTABLE;
    }
    if (options.emit == EMIT_TOKENS)
        (options.pascal ? list_words : list_tokens)(&source);
    else
        run_session(&options, &source);
    flush_output();
    free(source.text);
    return 0;
}
