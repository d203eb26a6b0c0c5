// Generated from the book's chapters by `make tangle`.
#include "session.h"
#include "system.h"

typedef struct Entry {
    Session *session;
    int reached; // everything before this position has run
} Entry;

static void run_entry(void *argument) {
    Entry *entry = argument;
    const Node *program = translate(entry->session);
    for (int i = 0; i < program->count; i++) {
        entry->reached = program->child[i]->position;
        perform(entry->session, program->child[i]);
    }
}

void converse(Session *session) {
    Source *source = session->source;
    add_text(source, "", 0); // so that the text is never null
    catch_interrupts();
    do {
        bool fresh = source->start == source->length;
        source->may_grow = read_line(source, fresh ? "> " : ". ");
        take_interrupt(); // forget a Ctrl-C that came while nothing ran
        Entry entry = {session, source->start};
        int status = attempt(source, run_entry, &entry);
        if (status == STATUS_UNFINISHED) continue;
        if (status != 0) {
            close_scope(&session->symbols);
            forget_from(&session->symbols, entry.reached);
        }
        source->start = source->length;
        flush_output();
    } while (source->may_grow);
    fputc('\n', stderr);
}
