// Generated from the book's chapters by `make tangle`.
#define _POSIX_C_SOURCE 200809L
#include "system.h"

#ifndef __wasi__
#include <signal.h>
#include <unistd.h>
#include <setjmp.h>
#ifdef HAVE_LIBEDIT
#include <histedit.h>
#include <locale.h>
#endif
#include <sys/resource.h>
#if NATIVE_HOST
#include <dirent.h>
#include <dlfcn.h>
#include <spawn.h>
#include <sys/wait.h>
#endif
#include <sys/stat.h>
#include <termios.h>
#include <time.h>

void ignore_write_signals(void) {
    signal(SIGPIPE, SIG_IGN);
    signal(SIGXFSZ, SIG_IGN);
}

bool input_is_terminal(void) {
    static int answer = -1;
    if (answer < 0) answer = isatty(STDIN_FILENO);
    return answer;
}

static jmp_buf mark;
static int outcome;

static void jump_back(int status) {
    outcome = status;
    longjmp(mark, 1);
}

int attempt(Source *source, void (*action)(void *), void *argument) {
    outcome = 0;
    source->recover = jump_back;
    if (setjmp(mark) == 0) action(argument);
    source->recover = NULL;
    return outcome;
}

static bool read_plain_line(Source *source, const char *prompt) {
    fputs(prompt, stderr);
    clearerr(stdin);
    for (int c; (c = getchar()) != EOF;) {
        add_text(source, &(char){(char)c}, 1);
        if (c == '\n') return true;
    }
    return false;
}

#ifdef HAVE_LIBEDIT
static EditLine *editor;
static History *old_lines;
static const char *editor_prompt;

static const char *give_prompt(EditLine *asker) {
    (void)asker;
    return editor_prompt;
}

static void start_editor(void) {
    editor = checked(el_init("rung", stdin, stdout, stderr));
    old_lines = checked(history_init());
    history(old_lines, &(HistEvent){0}, H_SETSIZE, 1000);
    el_set(editor, EL_HIST, history, old_lines);
    el_set(editor, EL_PROMPT, give_prompt);
    el_set(editor, EL_EDITOR, "emacs");
    el_set(editor, EL_SIGNAL, 1); // restore the terminal after a signal
}
#endif

bool read_line(Source *source, const char *prompt) {
#ifdef HAVE_LIBEDIT
    if (isatty(STDOUT_FILENO)) {
        setlocale(LC_CTYPE, "");
        if (!editor) start_editor();
        editor_prompt = prompt;
        el_set(editor, EL_PREP_TERM, 1);
        const char *line = el_gets(editor, &(int){0});
        if (line && *line != '\n')
            history(old_lines, &(HistEvent){0}, H_ENTER, line);
        if (!line && take_interrupt()) {
            fputc('\n', stderr);
            line = "\n";
        }
        setlocale(LC_CTYPE, "C");
        if (line) add_text(source, line, strlen(line));
        return line != NULL;
    }
#endif
    return read_plain_line(source, prompt);
}

static volatile sig_atomic_t interrupted;

static void note_interrupt(int number) {
    interrupted = number;
}

void catch_interrupts(void) {
    struct sigaction action = {.sa_flags = SA_RESTART};
    action.sa_handler = note_interrupt;
    sigaction(SIGINT, &action, NULL);
}

bool take_interrupt(void) {
    if (!interrupted) return false;
    interrupted = 0;
    return true;
}

uintptr_t claim_c_stack(void) {
    const rlim_t wanted = 80000000;
    struct rlimit limit;
    if (getrlimit(RLIMIT_STACK, &limit) == 0 && limit.rlim_cur < wanted) {
        limit.rlim_cur = limit.rlim_max < wanted ? limit.rlim_max : wanted;
        setrlimit(RLIMIT_STACK, &limit);
    }
    if (getrlimit(RLIMIT_STACK, &limit) != 0) return 0;
    rlim_t size = limit.rlim_cur < wanted ? limit.rlim_cur : wanted;
    if (getrlimit(RLIMIT_AS, &limit) == 0 && limit.rlim_cur != RLIM_INFINITY) {
        if (size > limit.rlim_cur / 8) size = limit.rlim_cur / 8;
        volatile char room[size / 16 * 13];
        room[0] = 0;
        (void)room[0];
    }
    return (uintptr_t)&limit - size / 4 * 3;
}

#if NATIVE_HOST
static char scratch[1000]; // the folder, or empty
static sigset_t old_signals; // that were blocked before we had one

void open_scratch(void) {
    static bool registered;
    if (!registered) registered = atexit(close_scratch) == 0;
    sigset_t signals;
    sigemptyset(&signals);
    sigaddset(&signals, SIGINT);
    sigaddset(&signals, SIGTERM);
    sigaddset(&signals, SIGHUP);
    sigprocmask(SIG_BLOCK, &signals, &old_signals);
    const char *parent = getenv("TMPDIR");
    if (!parent || *parent != '/' || strlen(parent) > 900) parent = "/tmp";
    sprintf(scratch, "%s/rung-XXXXXX", parent);
    if (mkdtemp(scratch)) return;
    *scratch = '\0';
    give_up("cannot make a folder in %s: %s", parent, strerror(errno));
}

Path in_scratch(const char *name) {
    Path path;
    snprintf(path.text, sizeof path.text, "%s/%s", scratch, name);
    return path;
}

void close_scratch(void) {
    if (!*scratch) return;
    DIR *folder = opendir(scratch);
    for (struct dirent *entry; folder && (entry = readdir(folder));)
        unlink(in_scratch(entry->d_name).text);
    if (folder) closedir(folder);
    rmdir(scratch);
    *scratch = '\0';
    sigprocmask(SIG_SETMASK, &old_signals, NULL);
}

bool run_cc(const char *const *words) {
    extern char **environ;
    posix_spawnattr_t how;
    posix_spawnattr_init(&how);
    posix_spawnattr_setsigmask(&how, &old_signals);
    posix_spawnattr_setflags(&how, POSIX_SPAWN_SETSIGMASK);
    pid_t child;
    int status =
        posix_spawnp(&child, "cc", NULL, &how, (char **)words, environ);
    posix_spawnattr_destroy(&how);
    if (status != 0)
        give_up("cannot run cc, which native code needs: %s", strerror(status));
    return waitpid(child, &status, 0) == child && status == 0;
}

const void *load_library(const char *path, const char *name) {
    void *library = dlopen(path, RTLD_NOW);
    const void *found = library ? dlsym(library, name) : NULL;
    if (!found) give_up("cannot load native code: %s", dlerror());
    return found;
}
#endif

bool is_same_file(const char *a, const char *b) {
    struct stat first, second;
    return stat(a, &first) == 0 && stat(b, &second) == 0 &&
           S_ISREG(first.st_mode) && first.st_dev == second.st_dev &&
           first.st_ino == second.st_ino;
}

bool output_is_terminal(void) {
    return isatty(STDOUT_FILENO);
}

void pause_for(int milliseconds) {
    long rest = milliseconds % 1000 * 1000000L;
    nanosleep(&(struct timespec){milliseconds / 1000, rest}, NULL);
}

int read_key(void) {
    struct termios old;
    if (tcgetattr(STDIN_FILENO, &old) != 0) return getchar();
    struct termios raw = old;
    raw.c_lflag &= ~(ICANON | ECHO | ISIG);
    raw.c_iflag &= ~ICRNL; // so that Enter is #13
    raw.c_cc[VMIN] = 1;
    tcsetattr(STDIN_FILENO, TCSANOW, &raw);
    int key = getchar();
    tcsetattr(STDIN_FILENO, TCSANOW, &old);
    if (key == old.c_cc[VINTR]) raise(SIGINT);
    return key;
}
#else
void ignore_write_signals(void) {}

bool input_is_terminal(void) {
    return false;
}

int attempt(Source *source, void (*action)(void *), void *argument) {
    (void)source;
    action(argument);
    return 0;
}

bool read_line(Source *source, const char *prompt) {
    (void)source, (void)prompt;
    return false;
}

void catch_interrupts(void) {}

bool take_interrupt(void) {
    return false;
}

uintptr_t claim_c_stack(void) {
    return 0;
}

bool is_same_file(const char *a, const char *b) {
    return strcmp(a, b) == 0;
}

bool output_is_terminal(void) {
    return false;
}

void pause_for(int milliseconds) {
    (void)milliseconds;
}

int read_key(void) {
    return getchar();
}
#endif
CARRY_THIS_FILE;
