// Generated from the book's chapters by `make tangle`.
#include "native.h"
#include "image.h"
#include "system.h"
#include "x86.h"

#if NATIVE_HOST
static FILE *create(const char *name) {
    FILE *file = fopen(in_scratch(name).text, "wb");
    if (!file) give_up("cannot make a temporary file: %s", strerror(errno));
    return file;
}

static void finish(FILE *file) {
    if (ferror(file) | fclose(file))
        give_up("cannot write a temporary file: %s", strerror(errno));
}

static Path write_program(const Source *source, const Symbols *symbols,
                          Plan plan, bool keep_globals) {
    FILE *file = create("program.s");
    write_assembly(file, source, symbols, plan, keep_globals);
    finish(file);
    return in_scratch("program.s");
}

void run_native(Runtime *runtime, const Symbols *symbols, Plan plan,
                bool keep_globals) {
    open_scratch();
    Path program = write_program(runtime->source, symbols, plan, keep_globals);
    Path library = in_scratch("program.so");
    bool made = run_cc((const char *[]){"cc", "-shared", "-nostdlib", "-o",
                                        library.text, program.text, NULL});
    const Image *image = made ? load_library(library.text, "rung_image") : NULL;
    close_scratch();
    if (take_interrupt())
        fail(runtime->source, runtime->source->start, "interrupted");
    if (!made) give_up("cc could not assemble the program");
    run_image(runtime, image);
}

extern const char cargo_start[] __asm__("__start_cargo");
extern const char cargo_end[] __asm__("__stop_cargo");

static Path unpack_runtime(void) {
    FILE *all = create("all.c");
    for (const char *next = cargo_start; next < cargo_end;) {
        const char *name = strrchr(next, '/') ? strrchr(next, '/') + 1 : next;
        const char *text = next + strlen(next) + 1;
        FILE *file = create(name);
        fputs(text, file);
        finish(file);
        if (strstr(name, ".c")) fprintf(all, "#include \"%s\"\n", name);
        next = text + strlen(text) + 1;
    }
    finish(all);
    return in_scratch("all.c");
}

void make_executable(const Source *source, const Symbols *symbols, Plan plan,
                     const char *path) {
    char *output = allocate(symbols->arena, strlen(path) + 3);
    sprintf(output, "%s%s", *path == '/' ? "" : "./", path);
    open_scratch();
    Path program = write_program(source, symbols, plan, false);
    Path runtime = unpack_runtime();
    bool made = run_cc((const char *[]){
        "cc", "-std=c11", "-O2", "-fPIE", "-pie", "-DSTANDALONE",
        "-D_POSIX_C_SOURCE=200809L", "-o", output, runtime.text, program.text,
        "-lm", NULL});
    close_scratch();
    if (!made) give_up("cc could not make %s", path);
}
#else
void run_native(Runtime *runtime, const Symbols *symbols, Plan plan,
                bool keep_globals) {
    (void)keep_globals;
    make_executable(runtime->source, symbols, plan, NULL);
}

void make_executable(const Source *source, const Symbols *symbols, Plan plan,
                     const char *path) {
    (void)source, (void)symbols, (void)plan, (void)path;
    give_up("native code needs x86-64 Linux; here, try --emit=asm");
}
#endif
