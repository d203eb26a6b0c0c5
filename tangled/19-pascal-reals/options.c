// Generated from the book's chapters by `make tangle`.
#include "options.h"
#include "runtime.h"

static const char version[] =
    "rung, chapter 19 (19-pascal-reals)";

static const char *const help[] = {
    "usage: rung [OPTION]... [FILE | - | -e TEXT]",
    "Runs the program in FILE, in TEXT, or on standard input.\n",
    "  --emit=tokens     list the tokens, and run nothing",
    "  --emit=tree       show the syntax tree, and run nothing",
    "  --emit=dot        the same, for Graphviz to draw",
    "  --engine=tree     run the program by walking its tree",
    "  --emit=code       list the machine's instructions, and run nothing",
    "  --engine=vm       compile the program for the machine (the default)",
    "  --vars            print the variables after the run",
    "  (no program)      on a terminal, prompt for statements until Ctrl-D",
    "  --no-fold         leave all arithmetic until run time",
    "  --engine=closure  turn the tree into closures, and call them",
    "  --engine=native   compile the program for x86-64 with cc, and run that",
    "  --emit=asm        show its assembly language, and run nothing",
    "  -o FILE           make it into an executable, and run nothing",
    "  --lang=pascal     read Pascal, as for a file whose name ends in .pas",
    "  --help            print this text",
    "  --version         name the chapter that this stage comes from",
    NULL,
};

Options parse_options(int count, char **words) {
    Options options = {0};
    options.emit = EMIT_NOTHING;
    options.engine = ENGINE_VM;
    options.fold = true;
    for (int i = 1; i < count; i++) {
        const char *word = words[i];
        if (strcmp(word, "--emit=tokens") == 0) {
            options.emit = EMIT_TOKENS;
            continue;
        }
        if (strcmp(word, "--emit=tree") == 0) {
            options.emit = EMIT_TREE;
            continue;
        }
        if (strcmp(word, "--emit=dot") == 0) {
            options.emit = EMIT_DOT;
            continue;
        }
        if (strcmp(word, "--engine=tree") == 0) {
            options.engine = ENGINE_TREE;
            continue;
        }
        if (strcmp(word, "--emit=code") == 0) {
            options.emit = EMIT_CODE;
            continue;
        }
        if (strcmp(word, "--engine=vm") == 0) {
            options.engine = ENGINE_VM;
            continue;
        }
        if (strcmp(word, "--vars") == 0) {
            options.vars = true;
            continue;
        }
        if (strcmp(word, "--no-fold") == 0) {
            options.fold = false;
            continue;
        }
        if (strcmp(word, "--engine=closure") == 0) {
            options.engine = ENGINE_CLOSURE;
            continue;
        }
        if (strcmp(word, "--engine=native") == 0) {
            options.engine = ENGINE_NATIVE;
            continue;
        }
        if (strcmp(word, "--emit=asm") == 0) {
            options.emit = EMIT_ASSEMBLY;
            continue;
        }
        if (strcmp(word, "-o") == 0) {
            if (++i == count) give_up("-o needs the name of a file after it");
            options.output = words[i];
            continue;
        }
        if (strcmp(word, "--lang=pascal") == 0) {
            options.pascal = true;
            continue;
        }
        size_t length = strlen(word);
        if (length >= 4 && is_word(word + length - 4, 4, ".pas"))
            options.pascal = true;
        bool wants_help = strcmp(word, "--help") == 0;
        if (wants_help || strcmp(word, "--version") == 0) {
            if (wants_help)
                for (int line = 0; help[line]; line++) puts(help[line]);
            else
                puts(version);
            flush_output();
            exit(0);
        }
        bool is_text = strcmp(word, "-e") == 0;
        if (word[0] == '-' && word[1] && !is_text)
            give_up("unknown option '%s'; try --help", word);
        if (options.path || options.text) give_up("give only one program");
        if (is_text && ++i == count) give_up("-e needs a program after it");
        *(is_text ? &options.text : &options.path) = words[i];
    }
    return options;
}
